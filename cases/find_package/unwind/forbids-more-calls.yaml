title: Neither find_package nor include may be called while unwinding
rules: [find_package.unwind-forbids]
releases: ">=4.2"
matrix: {CALL: [find_package(Yak), include($ROOT/a/YakConfig.cmake)]}
tree:
  a/ZedConfig.cmake: |
    find_package(Nope QUIET UNWIND_INCLUDE)
    $CALL
  a/YakConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
    fails: true
