title: Where a hint is tried when a later step names the same prefix
rules: [find_package.prefix-once]
tree:
  a/ZedConfig.cmake:
  b/ZedConfig.cmake:
  c/ZedConfig.cmake:
env:
  PATH: [$ROOT/c, $ROOT/a]
steps:
  - find_package: Zed 1 QUIET HINTS $ROOT/a $ROOT/b PATHS $ROOT/b
