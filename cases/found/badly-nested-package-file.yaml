title: A package file with a stray endif counts as one that cannot be read
rules: [found.regression]
matrix: {FILE: [a/ZedConfig.cmake, b/ZedConfigVersion.cmake, m/FindZed.cmake]}
tree:
  $FILE: endif()
  b/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
  CMAKE_MODULE_PATH: $ROOT/m
steps:
  - find_package: Zed
    fails: maybe
