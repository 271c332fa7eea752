title: Whether two prefixes that differ in letter case, and exist only under a root, count as one
rules: [find_package.windows-case, find_package.prefix-once]
platforms: [windows]
tree:
  s/$ROOT/c/bin/ZedConfig.cmake:
steps:
  - code: set(CMAKE_FIND_ROOT_PATH "$ROOT/s")
  - find_package: Zed 1 QUIET HINTS $ROOT/c/BIN PATHS $ROOT/c/bin
