title: A compiler that cannot link ends the run
rules: [toolchain.compiler-check]
platforms: [linux]
env: {LDFLAGS: -lzed_board_support}
steps:
  - code: enable_language(C)
    fails: true
