title: A PATH entry that ends in bin or sbin stands for its parent
rules: [find_package.path-variable]
tree:
  a/ZedConfig.cmake:
  a/bin/ZedConfig.cmake:
  b/ZedConfig.cmake:
  c/ZedConfig.cmake:
  c/xbin/ZedConfig.cmake:
  d/ZedConfig.cmake:
  e/ZedConfig.cmake:
  e/Bin/ZedConfig.cmake:
  f/ZedConfig.cmake:
  f/bin/ZedConfig.cmake:
env:
  PATH: [$ROOT/a/bin, $ROOT/b/sbin, $ROOT/c/xbin, $ROOT/d/bin/, $ROOT/e/Bin, $ROOT/f/bin/.]
steps:
  - find_package: Zed 1 QUIET
