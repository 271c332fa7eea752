title: A config file in the redirects directory beats the find module and a cached directory
rules: [find_package.redirects]
tree:
  redirects/zed-config.cmake: list(APPEND VIA redirect)
  m/FindZed.cmake: list(APPEND VIA module)
  a/ZedConfig.cmake: list(APPEND VIA cached)
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  Zed_DIR: $ROOT/a
steps:
  - code: set(CMAKE_FIND_PACKAGE_REDIRECTS_DIR "$ROOT/redirects")
  - find_package: Zed MODULE
    observe: [VIA]
