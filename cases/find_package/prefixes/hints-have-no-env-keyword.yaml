title: ENV after HINTS or PATHS is a path like any other
rules: [find_package.hints]
tree:
  a/ZedConfig.cmake:
env:
  ZED_HOME: $ROOT/a
steps:
  - find_package: Zed QUIET HINTS ENV ZED_HOME PATHS ENV ZED_HOME
