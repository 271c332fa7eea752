title: The basic signature takes a find module before a config file
rules: [find_package.module-first, find_package.module-path]
tree:
  m1/FindZed.cmake: set(Zed_FOUND TRUE CACHE INTERNAL "m1")
  m2/FindZed.cmake: set(Zed_FOUND TRUE CACHE INTERNAL "m2")
  a/ZedConfig.cmake: set(VIA config)
cache:
  CMAKE_MODULE_PATH: [$ROOT/none, $ROOT/m1, $ROOT/m2]
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    observe: [VIA]
    expect: {Zed_FOUND: TRUE}
