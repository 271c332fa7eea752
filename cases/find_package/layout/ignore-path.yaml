title: CMAKE_IGNORE_PATH hides the directory that holds a config file, and whole prefixes
rules: [find_package.ignore-path]
tree:
  a/zed/ZedConfig.cmake:
  a/zed/cmake/ZedConfig.cmake:
  a/zed/x/ZedConfig.cmake:
  b/ZedConfig.cmake:
  b/zed/ZedConfig.cmake:
  c/zed/ZedConfig.cmake:
  d/zed/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c, $ROOT/d]
  CMAKE_IGNORE_PATH: [$ROOT/a/zed, $ROOT/a/zed/x, $ROOT/b]
  CMAKE_SYSTEM_IGNORE_PATH: $ROOT/c/zed/
steps:
  - find_package: Zed 1 QUIET PATH_SUFFIXES x
