title: A nested call tries its own roots, then those of the packages around it
rules: [find_package.package-root-stack]
tree:
  m/FindOuter.cmake: |
    set(Outer_ROOT "$ROOT/changed")
    find_package(Middle)
  middle/MiddleConfig.cmake: |
    find_package(Zed 1 QUIET)
    set(NESTED "${Zed_CONSIDERED_CONFIGS}")
  outer/ZedConfig.cmake:
  changed/ZedConfig.cmake:
  middle/ZedConfig.cmake:
  own/ZedConfig.cmake:
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  Outer_ROOT: $ROOT/outer
  Middle_ROOT: $ROOT/middle
  Middle_DIR: $ROOT/middle
  Zed_ROOT: $ROOT/own
steps:
  - find_package: Outer
    observe: [NESTED]
  - find_package: Zed 1 QUIET
