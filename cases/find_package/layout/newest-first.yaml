title: By default the highest-numbered directory of one row wins, not a higher one in a later row
rules: [find_package.sort-defaults]
releases: ">=4.2"
tree:
  a/zed-1.2/ZedConfig.cmake:
  a/zed-1.10/ZedConfig.cmake:
  a/zed-1.9/ZedConfig.cmake:
  a/share/zed-2.0/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    order:
      - $ROOT/a/zed-1.10/ZedConfig.cmake
      - $ROOT/a/zed-1.9/ZedConfig.cmake
      - $ROOT/a/zed-1.2/ZedConfig.cmake
      - $ROOT/a/share/zed-2.0/ZedConfig.cmake
