title: CONFIGS replaces the file names, in the order given
rules: [find_package.configs]
tree:
  a/ZedConfig.cmake:
  a/zed/first.cmake:
  a/zed/second.cmake:
  a/second.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed CONFIGS first.cmake second.cmake
    order: true
