title: Which variable a version is forwarded from when the find module changes it
rules: [find_package.forwarding]
matrix: {COMPLETE: [3, nonsense]}
tree:
  m/FindZed.cmake: |
    set(Zed_FIND_VERSION 2)
    set(Zed_FIND_VERSION_COMPLETE $COMPLETE)
    find_package(Zed CONFIG QUIET)
  a/ZedConfig.cmake:
  a/ZedConfigVersion.cmake: set(PACKAGE_VERSION "${PACKAGE_FIND_VERSION}")
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed 1
    fails: maybe
