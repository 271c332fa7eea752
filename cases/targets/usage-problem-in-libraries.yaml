title: A trial build fails on a bad expression among a target's libraries
rules: [targets.usage]
platforms: [linux]
languages: [C]
# 3.30 to 4.0 also report it where the property was set: see Limits in engine/README.md.
releases: [3.6-3.8, "3.29", ">=4.1"]
tree:
  main.c: int main(void) { return 0; }
steps:
  - code: |
      add_library(zed INTERFACE IMPORTED)
      set_property(TARGET zed PROPERTY INTERFACE_LINK_LIBRARIES "$<ZED:1>")
      try_compile(built ${CMAKE_BINARY_DIR}/try $ROOT/main.c LINK_LIBRARIES zed)
    observe: [built]
    fails: maybe
