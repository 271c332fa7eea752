title: A directory matches as well as a file
rules: [find_file.any-kind]
tree: {a/zed/: , b/zed: }
steps:
  - find_file: PLAIN zed PATHS $ROOT/a $ROOT/b
    expect: {PLAIN: $ROOT/a/zed}
  - find_file: WITH_SLASH zed/ PATHS $ROOT/b $ROOT/a
  - find_file: EMPTY_NAME "" PATHS $ROOT/none $ROOT/a NO_DEFAULT_PATH
    expect: {EMPTY_NAME: $ROOT/a}
