title: GLOB_RECURSE follows links only when asked, or before CMP0009
rules: [commands.file]
tree:
  g/a.c:
  g/s/t.c:
  g/link: {link: ../other}
  other/o.c:
steps:
  - code: file(GLOB_RECURSE r RELATIVE $ROOT/g $ROOT/g/*)
    observe: [r]
  - code: file(GLOB_RECURSE r FOLLOW_SYMLINKS RELATIVE $ROOT/g $ROOT/g/*.c)
    observe: [r]
  - code: file(GLOB_RECURSE r LIST_DIRECTORIES true RELATIVE $ROOT/g $ROOT/g/*.c)
    observe: [r]
  - code: |
      cmake_policy(VERSION 2.6)
      file(GLOB_RECURSE r RELATIVE $ROOT/g $ROOT/g/*.c)
    releases: "<4.0"
    observe: [r]
