title: Enabling a language names its source files, its options and its linker
rules: [toolchain.compiler-facts]
platforms: [linux]
languages: [CXX]
env:
  CXX: g++
  CMAKE_CXX_LINKER_LAUNCHER: env
  LDFLAGS: -L$ROOT/kept -L$ROOT/excluded
  CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES_EXCLUDE: $ROOT/excluded
  CMAKE_CXX_IMPLICIT_LINK_LIBRARIES_EXCLUDE: m
tree:
  kept/:
  excluded/:
steps:
  - code: |
      # These values are the machine's.
      foreach(name CXX_COMPILER_ARCHITECTURE_ID CXX_COMPILER_LINKER CXX_COMPILER_LINKER_ID CXX_COMPILER_LINKER_VERSION)
        if(CMAKE_${name})
          list(APPEND KNOWN ${name})
        elseif(DEFINED CMAKE_${name})
          list(APPEND EMPTY ${name})
        endif()
      endforeach()
      string(REGEX MATCHALL "kept|excluded" DIRECTORIES "${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES}")
      string(REGEX MATCH ";m;" MATHS "${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES}")
      set(LAUNCHER "${CMAKE_CXX_LINKER_LAUNCHER}")
    observe:
      - KNOWN
      - EMPTY
      - DIRECTORIES
      - MATHS
      - LAUNCHER
      - CMAKE_EFFECTIVE_SYSTEM_NAME
      - CMAKE_CXX_SOURCE_FILE_EXTENSIONS
      - CMAKE_CXX_COMPILE_OPTIONS_IPO
      - CMAKE_CXX_LINK_OPTIONS_PIE
      - CMAKE_CXX_LINK_MODE
      - CMAKE_LINK_LIBRARY_USING_WHOLE_ARCHIVE_SUPPORTED
      - CMAKE_LINK_LIBRARY_USING_NEEDED_LIBRARY_SUPPORTED
  - code: |
      set(ZED_FLAGS_INIT " -quick ")
      set(ZED_FLAGS_DEBUG_INIT -careful)
      set(CMAKE_BUILD_TYPE Odd)
      if(COMMAND cmake_initialize_per_config_variable)
        cmake_initialize_per_config_variable(ZED_FLAGS "Flags for zed")
      endif()
    observe: [ZED_FLAGS, ZED_FLAGS_DEBUG, ZED_FLAGS_RELEASE, ZED_FLAGS_ODD]
