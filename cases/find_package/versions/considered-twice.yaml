title: A config file reached by several routes is considered each time
rules: [find_package.considered]
tree:
  a/zed: {package: Zed, version: 1.0}
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/a/zed, $ROOT/a/]
  Zed_DIR: $ROOT/a/zed
steps:
  - find_package: Zed 2 QUIET
