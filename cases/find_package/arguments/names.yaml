title: NAMES replaces the package name in file and directory names, but not in variables
rules: [find_package.names]
tree:
  a/ZedConfig.cmake:
  b/lib/cmake/Zed/YakConfig.cmake:
  c/lib/cmake/Elk/YakConfig.cmake:
  c/lib/cmake/Elk/elk-config.cmake:
  d/ElkConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c, $ROOT/d]
steps:
  - find_package: Zed NAMES Yak Elk
    order: true
