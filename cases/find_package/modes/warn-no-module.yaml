title: CMAKE_FIND_PACKAGE_WARN_NO_MODULE warns when Config mode is only a fallback
rules: [find_package.warn-no-module]
tree:
  a/ZedConfig.cmake:
  m/FindYak.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_FIND_PACKAGE_WARN_NO_MODULE: ON
steps:
  - find_package: Zed QUIET
  - find_package: Zed CONFIG
  - find_package: Nope MODULE QUIET
  - find_package: Yak
