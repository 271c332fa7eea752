title: A trial build fails on a target with a bad usage requirement
rules: [targets.usage]
platforms: [linux]
languages: [C]
matrix:
  - {PROPERTY: COMPILE_DEFINITIONS, VALUE: "$<NOT:zed>"}
  - {PROPERTY: COMPILE_OPTIONS, VALUE: "$<ZED:1>"}
  - {PROPERTY: INCLUDE_DIRECTORIES, VALUE: "$<ZED:1>"}
  - {PROPERTY: INCLUDE_DIRECTORIES, VALUE: $ROOT/gone}
  - {PROPERTY: COMPILE_FEATURES, VALUE: c_zed}
  - {PROPERTY: LINK_LIBRARIES, VALUE: "Zed::gone"}
tree:
  main.c: int main(void) { return 0; }
steps:
  - code: |
      add_library(zed INTERFACE IMPORTED)
      set_property(TARGET zed PROPERTY INTERFACE_$PROPERTY "$VALUE")
      try_compile(built ${CMAKE_BINARY_DIR}/try $ROOT/main.c LINK_LIBRARIES zed)
    observe: [built]
    fails: maybe
