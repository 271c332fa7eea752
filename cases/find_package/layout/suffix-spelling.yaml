title: How a suffix with dots and doubled slashes shows in the result
rules: [find_package.path-suffixes]
tree:
  a/x/ZedConfig.cmake:
  a/y/:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed PATH_SUFFIXES y/..//x/.
