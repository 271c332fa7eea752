title: A new target takes some properties from variables
rules: [targets.creation]
steps:
  - code: |
      set(CMAKE_BUILD_TYPE Odd)
      set(CMAKE_MAP_IMPORTED_CONFIG_ODD Release)
      set(CMAKE_CXX_STANDARD 14)
      add_library(zed SHARED IMPORTED)
      get_target_property(map zed MAP_IMPORTED_CONFIG_ODD)
      get_target_property(standard zed CXX_STANDARD)
      get_target_property(system zed SYSTEM)
      get_target_property(pic zed POSITION_INDEPENDENT_CODE)
    observe: [map, standard, system, pic]
  - code: |
      add_library(yod INTERFACE IMPORTED)
      get_target_property(map yod MAP_IMPORTED_CONFIG_ODD)
    observe: [map]
