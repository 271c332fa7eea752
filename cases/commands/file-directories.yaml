title: MAKE_DIRECTORY, RENAME and REMOVE reshape a tree
rules: [commands.file]
platforms: [linux, macos]
tree:
  d/f:
  d/g:
steps:
  - code: |
      file(MAKE_DIRECTORY $ROOT/d/a/b $ROOT/d/c)
      file(RENAME $ROOT/d/f $ROOT/d/a/f)
      file(REMOVE $ROOT/d/g $ROOT/d/c $ROOT/d/missing)
      file(GLOB_RECURSE r LIST_DIRECTORIES true RELATIVE $ROOT/d $ROOT/d/*)
    observe: [r]
  - code: |
      file(REMOVE_RECURSE $ROOT/d/a)
      file(GLOB r RELATIVE $ROOT/d $ROOT/d/*)
    observe: [r]
  - code: file(RENAME $ROOT/d/missing $ROOT/d/x)
    fails: true
  - code: file(RENAME $ROOT/d/c $ROOT/d RESULT r NO_REPLACE)
    observe: [r]
    fails: "<3.21"
  - code: file(RENAME $ROOT/d/missing $ROOT/d/x RESULT r)
    observe: [r]
    fails: "<3.21"
  - code: file(MAKE_DIRECTORY $ROOT/d/e RESULT r)
    observe: [r]
