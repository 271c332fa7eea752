title: A compiler's own sysroot is what it prints when it is asked with no other flag
rules: [platform.compiler-sysroot]
platforms: [linux]
languages: [C]
env: {CC: $ROOT/bin/zcc -DZED, CFLAGS: -DYAK}
tree:
  own/usr/:
  flagged/usr/:
  bin/zcc:
    executable: true
    content: |
      #!/bin/sh
      case $* in
        -print-sysroot) echo "$ROOT/own" ;;
        *-print-sysroot*) echo "$ROOT/flagged" ;;
        *) exec cc "$@" ;;
      esac
steps:
  - code: ""
    observe: [CMAKE_COMPILER_SYSROOT]
