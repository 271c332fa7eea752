title: try_compile uses the language standard of the call or of the project
rules: [toolchain.try-compile-standard]
platforms: [linux]
languages: [C]
tree:
  c99.c: "#if __STDC_VERSION__ != 199901L\n#error\n#endif\nint main(void) { return 0; }\n"
  strict.c: "int main(void) { return __STRICT_ANSI__; }\n"
steps:
  - code: try_compile(GIVEN ${CMAKE_BINARY_DIR} $ROOT/c99.c C_STANDARD 99)
    releases: ">=3.8"
    expect: {GIVEN: TRUE}
  - code: |
      set(CMAKE_C_EXTENSIONS OFF)
      try_compile(STRICT ${CMAKE_BINARY_DIR} $ROOT/strict.c)
      set(CMAKE_C_STANDARD 99)
      try_compile(INHERITED ${CMAKE_BINARY_DIR} $ROOT/c99.c)
    observe: [STRICT, INHERITED]
