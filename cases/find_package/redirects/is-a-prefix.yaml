title: The redirects directory is also the first prefix, even with NO_DEFAULT_PATH
rules: [find_package.redirects]
tree:
  redirects/zed/ZedConfig.cmake:
  a/ZedConfig.cmake:
steps:
  - code: set(CMAKE_FIND_PACKAGE_REDIRECTS_DIR "$ROOT/redirects")
  - find_package: Zed HINTS $ROOT/a NO_DEFAULT_PATH
