title: Directories of several NAMES are sorted together, and one may match two names
rules: [find_package.sort-order, find_package.names]
releases: ">=3.7"
tree:
  a/zed-1/ZedConfig.cmake:
  a/yak-1/ZedConfig.cmake:
  a/zedx/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_FIND_PACKAGE_SORT_ORDER: NAME
  CMAKE_FIND_PACKAGE_SORT_DIRECTION: ASC
steps:
  - find_package: Zed 1 QUIET NAMES Zed Yak Zedx
