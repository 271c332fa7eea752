title: Whether a registry entry with a final slash counts as a prefix already searched
rules: [find_package.registry-entry, find_package.prefix-once]
tree:
  a/ZedConfig.cmake:
  b/YakConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_IGNORE_PREFIX_PATH: $ROOT/b
packages:
  user: {Zed: [$ROOT/a/], Yak: [$ROOT//b]}
steps:
  - find_package: Zed 1 QUIET
  - find_package: Yak QUIET
