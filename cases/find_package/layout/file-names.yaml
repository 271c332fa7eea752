title: <Name>Config.cmake comes before <name>-config.cmake, and a directory of that name is no file
rules: [find_package.config-file-names]
tree:
  a/ZedConfig.cmake/:
  b/ZedConfig.cmake:
  b/zed-config.cmake:
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
steps:
  - find_package: Zed
    order: [$ROOT/b/ZedConfig.cmake, $ROOT/b/zed-config.cmake]
