title: A target's own -std option wins over the standard that its features need, in newer releases
rules: [targets.usage]
platforms: [linux]
languages: [C]
releases: 3.20-3.28
tree:
  main.c: |
    #if __STDC_VERSION__ != 199901L
    #error
    #endif
    int main(void) { return 0; }
steps:
  - code: |
      add_library(zed INTERFACE IMPORTED)
      set_target_properties(zed PROPERTIES INTERFACE_COMPILE_FEATURES c_std_23 INTERFACE_COMPILE_OPTIONS -std=c99)
      try_compile(option_wins ${CMAKE_BINARY_DIR}/try $ROOT/main.c LINK_LIBRARIES zed)
    observe: [option_wins]
    fails: "<3.21"
