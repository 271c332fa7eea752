title: CMAKE_FIND_USE_INSTALL_PREFIX adds back the install prefix, but not the staging prefix
rules: [find_package.install-prefix]
tree:
  install/ZedConfig.cmake:
  stage/ZedConfig.cmake:
cache:
  CMAKE_INSTALL_PREFIX: $ROOT/install
  CMAKE_STAGING_PREFIX: $ROOT/stage
  CMAKE_FIND_NO_INSTALL_PREFIX: ON
steps:
  - find_package: Zed 1 QUIET
  - code: set(CMAKE_FIND_USE_INSTALL_PREFIX ON)
  - find_package: Zed 1 QUIET
