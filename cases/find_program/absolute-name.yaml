title: An absolute name needs no directory
rules: [find_program.path-as-name]
tree: {a/$EXE(zed): , b/$EXE(why): }
steps:
  - find_program: ABSOLUTE $ROOT/a/zed NO_DEFAULT_PATH
    expect: {ABSOLUTE: $ROOT/a/$EXE(zed)}
  - find_program: SECOND_NAME NAMES why $ROOT/a/zed PATHS $ROOT/b
    expect: {SECOND_NAME: $ROOT/b/$EXE(why)}
  - find_program: PER_DIR NAMES why $ROOT/a/zed NAMES_PER_DIR PATHS $ROOT/b
    expect: {PER_DIR: $ROOT/a/$EXE(zed)}
  - find_program: NOT_APPENDED /why PATHS $ROOT/b NO_DEFAULT_PATH
