title: The prefix / stands for each root itself
rules: [find_package.re-rooting]
platforms: [linux, macos]
tree:
  r/lib/cmake/zed/ZedConfig.cmake:
cache:
  CMAKE_FIND_ROOT_PATH: $ROOT/r/
steps:
  - find_package: Zed 1 QUIET PATHS / NO_DEFAULT_PATH
  - find_package: Zed PATHS / NO_DEFAULT_PATH
