title: Whether CMAKE_IGNORE_PATH applies to a directory named by <Pkg>_DIR
rules: [find_package.ignore-path]
tree:
  a/ZedConfig.cmake:
  b/ZedConfig.cmake:
cache:
  Zed_DIR: $ROOT/a
  CMAKE_IGNORE_PATH: $ROOT/a
  CMAKE_PREFIX_PATH: $ROOT/b
steps:
  - find_package: Zed
