title: Dots leave a program's path, before or after it is tried
rules: [find_program.normalised-result]
tree: {a/$EXE(zed): , a/sub/$EXE(zed): , a/sub/deep/: }
steps:
  - find_program: DOT zed PATHS $ROOT/a PATH_SUFFIXES ./sub NO_DEFAULT_PATH
  - find_program: THROUGH_NOTHING zed PATHS $ROOT/a PATH_SUFFIXES none/../sub NO_DEFAULT_PATH
  - find_program: UP ../../zed PATHS $ROOT/a/sub/deep NO_DEFAULT_PATH
  - find_program: ABSOLUTE $ROOT/a/sub/../zed NO_DEFAULT_PATH
