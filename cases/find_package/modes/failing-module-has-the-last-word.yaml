title: A find module that finds nothing is not followed by Config mode, even under REQUIRED
rules: [find_package.module-is-responsible]
tree:
  m/FindZed.cmake: set(Zed_FOUND FALSE)
  a/ZedConfig.cmake:
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed REQUIRED
    expect: {Zed_FOUND: FALSE}
