title: The environment may give the default install prefix
rules: [platform.install-prefix-from-environment]
platforms: [linux]
env: {CMAKE_INSTALL_PREFIX: $ROOT/install}
steps:
  - code: ""
    observe: [CMAKE_INSTALL_PREFIX, CMAKE_INSTALL_PREFIX_INITIALIZED_TO_DEFAULT]
