title: A stale entry stays when the registry is not read
rules: [find_package.registry-clean-up]
tree:
  a/ZedConfig.cmake:
cache:
  Zed_DIR: $ROOT/a
packages:
  user: {Zed: [$ROOT/gone], Yak: [$ROOT/gone]}
steps:
  - find_package: Zed
  - find_package: Yak QUIET NO_CMAKE_PACKAGE_REGISTRY
