title: COPY_FILE copies one file's contents
rules: [commands.file]
tree:
  f: "zed"
steps:
  - code: file(COPY_FILE $ROOT/f $ROOT/g RESULT r ONLY_IF_DIFFERENT)
    observe: [r]
    fails: "<3.21"
  - code: file(READ $ROOT/g r)
    releases: ">=3.21"
    observe: [r]
  - code: file(COPY_FILE $ROOT/f $ROOT/h INPUT_MAY_BE_RECENT)
    fails: "<3.26"
  - code: file(COPY_FILE $ROOT/missing $ROOT/g)
    fails: true
