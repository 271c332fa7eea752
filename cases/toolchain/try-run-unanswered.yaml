title: When cross-compiling, try_run without a preset answer is an error
rules: [toolchain.try-run-unanswered]
platforms: [linux]
languages: [C]
cache: {CMAKE_SYSTEM_NAME: Linux}
tree:
  main.c: "int main(void) { return 0; }\n"
steps:
  - code: |
      try_run(code built ${CMAKE_BINARY_DIR} $ROOT/main.c)
      set(CODE ${code})
    fails: maybe # the error has no place, so it is the run's and not the step's
    observe: [CODE]
