title: The install prefix is a system prefix that an option or a variable leaves out
rules: [find_package.install-prefix]
tree:
  install/ZedConfig.cmake:
  stage/ZedConfig.cmake:
  a/ZedConfig.cmake:
cache:
  CMAKE_INSTALL_PREFIX: $ROOT/install
  CMAKE_STAGING_PREFIX: $ROOT/stage
steps:
  - code: list(APPEND CMAKE_SYSTEM_PREFIX_PATH "$ROOT/a")
  - find_package: Zed 1 QUIET
  - find_package: Zed 1 QUIET PATHS NO_CMAKE_INSTALL_PREFIX
  - code: set(CMAKE_FIND_USE_INSTALL_PREFIX OFF)
  - find_package: Zed 1 QUIET
