title: try_run gives a program's exit code and output, or asks for them when cross-compiling
rules: [toolchain.try-run]
platforms: [linux]
languages: [C]
tree:
  main.c: "#include <stdio.h>\nint main(int count, char **words) { printf(\"%s\", words[1]); return count; }\n"
steps:
  - code: try_run(CODE BUILT ${CMAKE_BINARY_DIR} $ROOT/main.c RUN_OUTPUT_VARIABLE PRINTED ARGS one two)
    expect: {CODE: 3, BUILT: TRUE, PRINTED: one}
  - code: |
      set(CMAKE_CROSSCOMPILING TRUE)
      set(PRESET 7)
      try_run(PRESET BUILT ${CMAKE_BINARY_DIR} $ROOT/main.c)
    expect: {PRESET: 7}
