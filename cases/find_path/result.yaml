title: The result includes the suffix but not the name's own directories
rules: [find_path.result]
tree: {a/zed-2/zed/core.h: }
steps:
  - find_path: ZED zed/core.h PATHS $ROOT/a PATH_SUFFIXES zed-2
    expect: {ZED: $ROOT/a/zed-2}
