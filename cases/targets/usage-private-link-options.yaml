title: Link options pass through a dependency that is for linking only
rules: [targets.usage]
platforms: [linux]
languages: [C]
releases: 3.16-3.17
tree:
  main.c: int main(void) { return 0; }
steps:
  - code: |
      add_library(inner INTERFACE IMPORTED)
      set_property(TARGET inner PROPERTY INTERFACE_LINK_OPTIONS -Wl,--no-such-option)
      set_property(TARGET inner PROPERTY INTERFACE_COMPILE_OPTIONS --no-such-option)
      add_library(outer INTERFACE IMPORTED)
      set_property(TARGET outer PROPERTY INTERFACE_LINK_LIBRARIES $<LINK_ONLY:inner>)
      try_compile(links ${CMAKE_BINARY_DIR}/try $ROOT/main.c LINK_LIBRARIES outer)
    observe: [links]
