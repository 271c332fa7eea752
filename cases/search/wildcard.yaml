title: A slash and a star stand for each subdirectory, in HINTS and PATHS only
rules: [search.wildcard]
tree: {a/v1/include/zed.h: , a/v1/deep/x/why.h: , a/file: , a/zed.h: }
steps:
  - find_path: MIDDLE zed.h PATHS $ROOT/a/*/include
    expect: {MIDDLE: $ROOT/a/v1/include}
  - find_path: TWICE why.h HINTS $ROOT/*/*/deep/*
    expect: {TWICE: $ROOT/a/v1/deep/x}
  - find_path: PART_OF_A_NAME zed.h PATHS $ROOT/a/v*/include
    expect: {PART_OF_A_NAME: PART_OF_A_NAME-NOTFOUND}
  - find_path: NOT_FILES zed.h PATHS $ROOT/a/v1/include/*/..
    expect: {NOT_FILES: NOT_FILES-NOTFOUND}
  - code: set(CMAKE_PREFIX_PATH $ROOT/a/*)
  - find_path: VARIABLE zed.h
    expect: {VARIABLE: VARIABLE-NOTFOUND}
