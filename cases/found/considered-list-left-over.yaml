title: A find module leaves the considered lists of an earlier failure alone, and Config mode writes them anew
rules: [found.regression]
tree:
  a/zed: {package: Zed}
  b: {package: Zed}
  modules/FindZed.cmake:
cache: {CMAKE_MODULE_PATH: $ROOT/modules}
steps:
  - find_package: Zed 3 CONFIG PATHS $ROOT/a $ROOT/a/zed $ROOT/b NO_DEFAULT_PATH
  - find_package: Zed
  - find_package: Zed 3 CONFIG QUIET PATHS $ROOT/a $ROOT/b $ROOT/a/zed NO_DEFAULT_PATH
  - code: set(UNRELATED 1)
    observe: [Zed_CONSIDERED_CONFIGS]
