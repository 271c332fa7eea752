title: With NO_CMAKE_INSTALL_PREFIX, a system prefix with a final slash may count as another prefix
rules: [find_package.install-prefix, find_package.prefix-once]
releases: ">=3.24"
tree:
  a/ZedConfig.cmake:
steps:
  - code: list(APPEND CMAKE_SYSTEM_PREFIX_PATH "$ROOT/a/")
  - find_package: Zed 1 QUIET PATHS $ROOT/a
  - find_package: Zed 1 QUIET PATHS $ROOT/a NO_CMAKE_INSTALL_PREFIX
