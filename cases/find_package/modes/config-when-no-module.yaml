title: Without a find module the basic signature falls back to Config mode
rules: [find_package.fallback-to-config, find_package.found-variable, find_package.dir-cache-entry, find_package.config-variable]
tree:
  m/FindOther.cmake:
  a/ZedConfig.cmake:
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    expect: {Zed_FOUND: 1, Zed_DIR: $ROOT/a, Zed_CONFIG: $ROOT/a/ZedConfig.cmake}
