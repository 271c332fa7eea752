title: UNWIND_INCLUDE is an error outside a package file
rules: [find_package.unwind-context]
tree:
  a/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
  - find_package: Zed UNWIND_INCLUDE
    fails: true
