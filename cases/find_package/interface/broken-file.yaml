title: A package file that does not parse is an error
rules: [find_package.broken-file]
matrix: {FILE: [a/ZedConfig.cmake, b/ZedConfigVersion.cmake, m/FindZed.cmake]}
tree:
  $FILE: set(
  b/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
  CMAKE_MODULE_PATH: $ROOT/m
steps:
  - find_package: Zed
    fails: maybe
