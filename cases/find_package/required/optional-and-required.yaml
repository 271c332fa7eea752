title: A call cannot be both REQUIRED and OPTIONAL
rules: [find_package.optional]
matrix: {WORDS: [REQUIRED OPTIONAL, OPTIONAL REQUIRED, REQUIRED REQUIRED]}
tree:
  a/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed $WORDS
    fails: maybe
