title: A disabled package is not redirected
rules: [find_package.disable]
tree:
  redirects/ZedConfig.cmake:
cache:
  CMAKE_DISABLE_FIND_PACKAGE_Zed: ON
steps:
  - code: set(CMAKE_FIND_PACKAGE_REDIRECTS_DIR "$ROOT/redirects")
  - find_package: Zed
