title: MODULE cannot be combined with an option of Config mode
rules: [find_package.modes-exclusive]
tree:
  m/FindZed.cmake: set(Zed_FOUND 1)
cache:
  CMAKE_MODULE_PATH: $ROOT/m
steps:
  - find_package: Zed MODULE NAMES Zed
    fails: true
