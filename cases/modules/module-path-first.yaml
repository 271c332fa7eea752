title: A module on CMAKE_MODULE_PATH hides a bundled one
rules: [modules.module-path-first]
cache: {CMAKE_MODULE_PATH: [$ROOT/a, $ROOT/b]}
tree:
  a/FindPackageMessage.cmake: set(READ a)
  b/FindPackageMessage.cmake: set(READ b)
steps:
  - code: include(FindPackageMessage)
    expect: {READ: a}
