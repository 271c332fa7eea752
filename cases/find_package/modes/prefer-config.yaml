title: CMAKE_FIND_PACKAGE_PREFER_CONFIG tries the config file before the find module
rules: [find_package.prefer-config]
tree:
  m/FindZed.cmake: list(APPEND VIA module)
  a/ZedConfig.cmake: list(APPEND VIA config)
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_FIND_PACKAGE_PREFER_CONFIG: ON
steps:
  - find_package: Zed
    observe: [VIA]
  - find_package: Zed MODULE
    observe: [VIA]
