title: A directory lists its variables, macros, targets and subdirectories
rules: [targets.computed]
tree:
  sub/CMakeLists.txt: |
    set(zed_inner 1)
    get_directory_property(stack LISTFILE_STACK)
    get_directory_property(parent PARENT_DIRECTORY)
    get_directory_property(definitions COMPILE_DEFINITIONS)
steps:
  - code: |
      set(zed_both 1 CACHE STRING "")
      set(zed_both 2)
      set(zed_plain 1)
      get_cmake_property(variables VARIABLES)
      list(FILTER variables INCLUDE REGEX "^zed_")
      get_cmake_property(cached CACHE_VARIABLES)
      list(FILTER cached INCLUDE REGEX "^zed_")
    observe: [variables, cached]
  - code: |
      macro(Zed_Macro)
      endmacro()
      get_cmake_property(macros MACROS)
      string(REGEX MATCH "Zed_.*" macros "${macros}")
    observe: [macros]
  - code: |
      add_library(z INTERFACE)
      add_library(b STATIC IMPORTED)
      add_custom_target(a)
      get_directory_property(built BUILDSYSTEM_TARGETS)
      get_directory_property(imported IMPORTED_TARGETS)
    observe: [built, imported]
  - code: |
      add_definitions(-DOUTER)
      add_subdirectory($ROOT/sub sub)
      get_directory_property(below SUBDIRECTORIES)
      get_directory_property(binary DIRECTORY $ROOT/sub BINARY_DIR)
      foreach(name zed_inner stack parent definitions)
        get_directory_property(${name} DIRECTORY $ROOT/sub DEFINITION ${name})
      endforeach()
    observe: [below, binary, zed_inner, stack, parent, definitions]
