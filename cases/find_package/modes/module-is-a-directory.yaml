title: A directory with the name of a find module
rules: [find_package.module-path]
tree:
  m/FindZed.cmake/:
  a/ZedConfig.cmake:
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    fails: maybe
