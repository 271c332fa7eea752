title: An imported target's properties appear at the step that sets them
rules: [harness.targets]
tree:
  a/ZedConfig.cmake: |
    add_library(Zed::zed STATIC IMPORTED)
    set_target_properties(Zed::zed PROPERTIES
      IMPORTED_CONFIGURATIONS Release
      IMPORTED_LOCATION_RELEASE "$ROOT/a/zed.a"
      INTERFACE_COMPILE_DEFINITIONS ONE)
steps:
  - find_package: Zed CONFIG PATHS $ROOT/a
  - code: set_property(TARGET Zed::zed APPEND PROPERTY INTERFACE_COMPILE_DEFINITIONS TWO)
