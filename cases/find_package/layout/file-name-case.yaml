title: A config file's name must match in letter case, where the file system cares
rules: [find_package.config-file-names, find_package.windows-case]
tree:
  a/zedconfig.cmake:
  b/Zed-Config.cmake:
  c/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c]
steps:
  - find_package: Zed
