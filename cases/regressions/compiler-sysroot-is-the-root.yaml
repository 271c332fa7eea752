# 3.18.0 takes "/" for a real sysroot and puts its usr directory ahead of /usr/local.
title: A compiler whose sysroot is the root directory adds no system prefix
rules: [platform.compiler-sysroot]
platforms: [linux]
languages: [C]
env: {CC: $ROOT/bin/zcc}
tree:
  bin/zcc:
    executable: true
    content: |
      #!/bin/sh
      if [ "$1" = -print-sysroot ]; then echo /; else exec cc "$@"; fi
steps:
  - code: list(GET CMAKE_SYSTEM_PREFIX_PATH 0 FIRST_PREFIX)
    observe: [FIRST_PREFIX, CMAKE_COMPILER_SYSROOT]
