title: GLOB matches names level by level, hidden ones too
rules: [commands.file]
tree:
  g/b.c:
  g/a.h:
  g/.x.c:
  g/s/t.c:
steps:
  - code: file(GLOB r RELATIVE $ROOT/g $ROOT/g/*)
    observe: [r]
  - code: file(GLOB r LIST_DIRECTORIES false RELATIVE $ROOT/g $ROOT/g/[!a]*)
    observe: [r]
  - code: file(GLOB r $ROOT/g/?/*.[a-c])
    observe: [r]
  - code: file(GLOB r RELATIVE $ROOT/g $ROOT/g/b.c $ROOT/g/*.?)
    observe: [r]
  - code: file(GLOB r $ROOT/missing/*)
    observe: [r]
