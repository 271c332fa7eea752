title: The library architecture is that of the compiler's start files, also when they lie outside /usr
rules: [regressions.library-architecture]
platforms: [linux]
releases: 3.19-3.23
needs: [compiler]
matrix: {TOP: [/lib, /usr/lib]}
cache: {CMAKE_C_COMPILER: $ROOT/cc, CMAKE_PREFIX_PATH: $ROOT/a}
tree:
  cc:
    executable: true
    content: |
      #!/bin/sh
      cc "$@" 2>"$0.$$"
      status=$?
      sed 's,[^ ]*/\(S\?crt[1in]\.o\),$TOP/z80-linux-gnu/\1,g' "$0.$$" >&2
      rm "$0.$$"
      exit $status
  a/lib/z80-linux-gnu/libzed.so:
  a/lib/libzed.so:
steps:
  - code: enable_language(C)
  - find_library: ZED zed
