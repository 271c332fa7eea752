title: CC names the compiler and its first arguments
rules: [toolchain.compiler-from-environment]
platforms: [linux]
languages: [C]
env: {CC: $ROOT/bin/zcc -DFIRST}
tree:
  bin/zcc: {executable: true, content: "#!/bin/sh\nexec cc -DWRAPPED \"$@\"\n"}
  a.c: "int main(void) { return FIRST + WRAPPED; }"
steps:
  - code: try_compile(BUILT ${CMAKE_BINARY_DIR} $ROOT/a.c)
    expect: {BUILT: TRUE, CMAKE_C_COMPILER: $ROOT/bin/zcc}
