title: Where a prefix is tried when both the cache and the environment name it
rules: [find_package.prefix-once]
tree:
  a/ZedConfig.cmake:
  b/ZedConfig.cmake:
  c/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
env:
  CMAKE_PREFIX_PATH: [$ROOT/c, $ROOT/a]
steps:
  - find_package: Zed 1 QUIET
