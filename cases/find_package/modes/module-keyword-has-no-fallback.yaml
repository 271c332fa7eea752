title: MODULE does not fall back to a config file
rules: [find_package.module-keyword]
tree:
  a/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed MODULE
    expect: {Zed_FOUND: 0}
  - find_package: Zed MODULE QUIET
  - find_package: Zed MODULE REQUIRED
    fails: true
