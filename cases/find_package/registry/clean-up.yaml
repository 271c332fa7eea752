title: A search removes the entries whose path is gone, and keeps those it cannot read as a path
rules: [find_package.registry-clean-up]
tree:
  a/ZedConfig.cmake:
  empty/:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
packages:
  user: {Zed: [$ROOT/gone, $ROOT/empty, not/a/full/path, ""], Yak: [$ROOT/gone]}
steps:
  - find_package: Zed
