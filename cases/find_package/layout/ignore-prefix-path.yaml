title: The IGNORE_PREFIX_PATH variables hide prefixes from every step, and nothing below them
rules: [find_package.ignore-prefix-path]
tree:
  a/zed/ZedConfig.cmake:
  b/zed/ZedConfig.cmake:
  c/zed/ZedConfig.cmake:
  d/zed/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/c]
  CMAKE_IGNORE_PREFIX_PATH: [$ROOT/a/, $ROOT/c/zed, $ROOT/d]
  CMAKE_SYSTEM_IGNORE_PREFIX_PATH: $ROOT/b
steps:
  - find_package: Zed 1 QUIET HINTS $ROOT/b PATHS $ROOT/d
