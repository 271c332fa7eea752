title: Each directory is tried bare and then with each suffix, before the next directory
rules: [find_package.path-suffixes]
tree:
  a/ZedConfig.cmake:
  a/x/ZedConfig.cmake:
  a/y/z/ZedConfig.cmake:
  a/cmake/ZedConfig.cmake:
  a/lib/cmake/zed/x/ZedConfig.cmake:
  a/x/lib/cmake/zed/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed PATH_SUFFIXES /y/z/ x
    order: true
  - find_package: Zed 1 QUIET PATH_SUFFIXES x ./x y/../x x// ""
