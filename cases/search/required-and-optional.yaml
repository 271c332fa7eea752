title: A call cannot be both REQUIRED and OPTIONAL
rules: [search.optional]
matrix: {FLAGS: [REQUIRED OPTIONAL, OPTIONAL REQUIRED]}
tree: {a/zed.h: }
steps:
  - find_path: ZED zed.h PATHS $ROOT/a $FLAGS
    fails: ">=4.1"
