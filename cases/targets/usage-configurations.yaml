title: $<CONFIG> also matches the configuration that an imported target supplies
rules: [targets.configurations]
platforms: [linux]
languages: [C]
releases: [3.23-3.28, 4.1-4.2]
tree:
  main.c: |
    #ifndef MATCHED
    #error
    #endif
    int main(void) { return 0; }
steps:
  - code: |
      set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
      set(CMAKE_TRY_COMPILE_CONFIGURATION Odd)
      add_library(zed STATIC IMPORTED)
      set_target_properties(zed PROPERTIES IMPORTED_CONFIGURATIONS RELEASE IMPORTED_LOCATION_RELEASE /libzed.a
        INTERFACE_COMPILE_DEFINITIONS $<$<CONFIG:Release>:MATCHED>)
      try_compile(selected ${CMAKE_BINARY_DIR}/a $ROOT/main.c LINK_LIBRARIES zed)
    observe: [selected]
  - code: |
      set_target_properties(zed PROPERTIES MAP_IMPORTED_CONFIG_ODD "Debug;Release"
        INTERFACE_COMPILE_DEFINITIONS $<$<CONFIG:Debug>:MATCHED>)
      try_compile(unselected ${CMAKE_BINARY_DIR}/b $ROOT/main.c LINK_LIBRARIES zed)
    observe: [unselected]
