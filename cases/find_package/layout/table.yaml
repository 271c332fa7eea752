title: The directories under a prefix, in order
rules: [find_package.layout, find_package.layout-name-cmake-name]
tree:
  a/ZedConfig.cmake:
  a/cmake/ZedConfig.cmake:
  a/zed-1/ZedConfig.cmake:
  a/zed-1/cmake/ZedConfig.cmake:
  a/zed-1/cmake/zed/ZedConfig.cmake:
  a/lib/cmake/zed/ZedConfig.cmake:
  a/share/cmake/zed/ZedConfig.cmake:
  a/lib/zed/ZedConfig.cmake:
  a/share/zed/ZedConfig.cmake:
  a/lib/zed/cmake/ZedConfig.cmake:
  a/zed-1/lib/cmake/zed/ZedConfig.cmake:
  a/zed-1/share/zed/ZedConfig.cmake:
  a/zed-1/lib/zed/cmake/ZedConfig.cmake:
  a/lib/ZedConfig.cmake:
  a/lib/cmake/ZedConfig.cmake:
  a/libzed/ZedConfig.cmake:
  b/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
steps:
  - find_package: Zed
    order: true
