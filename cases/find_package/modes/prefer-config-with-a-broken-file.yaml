title: Under PREFER_CONFIG the find module follows a config file that does not parse
rules: [find_package.prefer-config, find_package.broken-file]
releases: ">=3.15"
tree:
  m/FindZed.cmake: set(VIA module)
  a/ZedConfig.cmake: set(
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_FIND_PACKAGE_PREFER_CONFIG: ON
matrix: {MODE: ["", CONFIG]}
steps:
  - find_package: Zed $MODE
    observe: [VIA]
    fails: true
