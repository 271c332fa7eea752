title: A trial build fails on a bad expression among a target's libraries
rules: [targets.usage]
platforms: [linux]
languages: [C]
tree:
  main.c: int main(void) { return 0; }
steps:
  - code: |
      add_library(zed INTERFACE IMPORTED)
      set_property(TARGET zed PROPERTY INTERFACE_LINK_LIBRARIES "$<ZED:1>")
      try_compile(built ${CMAKE_BINARY_DIR}/try $ROOT/main.c LINK_LIBRARIES zed)
    observe: [built]
    fails: maybe
