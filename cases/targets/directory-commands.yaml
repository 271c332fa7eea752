title: Flags for a directory become its properties, and those of later targets
rules: [targets.build-commands]
steps:
  - code: |
      add_definitions(-DA -DB=1 -Wall "-DC D" -DGONE)
      remove_definitions(-DGONE)
      add_compile_options(-O)
      include_directories(a /b/ " c ")
      include_directories(BEFORE SYSTEM /x /y)
      link_directories(/l/)
      link_libraries(x debug d)
      foreach(name COMPILE_DEFINITIONS COMPILE_OPTIONS INCLUDE_DIRECTORIES LINK_DIRECTORIES)
        get_directory_property(${name} ${name})
      endforeach()
    observe: [COMPILE_DEFINITIONS, COMPILE_OPTIONS, INCLUDE_DIRECTORIES, LINK_DIRECTORIES]
  - code: |
      add_library(zed STATIC zed.c)
      include_directories(/later)
      foreach(name COMPILE_DEFINITIONS COMPILE_OPTIONS INCLUDE_DIRECTORIES LINK_LIBRARIES)
        get_target_property(${name} zed ${name})
      endforeach()
    observe: [COMPILE_DEFINITIONS, COMPILE_OPTIONS, INCLUDE_DIRECTORIES, LINK_LIBRARIES]
  - code: add_compile_definitions(E)
    fails: "<3.12"
  # Nothing here could be built, so generating must not start.
  - code: message(FATAL_ERROR "done")
    fails: true
    releases: ">=3.12"
