title: A fatal error in a package file stops configuring
rules: [find_package.broken-file]
matrix: {FILE: [a/ZedConfig.cmake, b/ZedConfigVersion.cmake, m/FindZed.cmake]}
tree:
  $FILE: message(FATAL_ERROR stop)
  b/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
  CMAKE_MODULE_PATH: $ROOT/m
steps:
  - find_package: Zed
    fails: true
