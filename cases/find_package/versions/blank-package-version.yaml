title: A version file that gives only blanks leaves a count that is C's end of input
rules: [find_package.version-results]
tree:
  a/ZedConfig.cmake:
  a/ZedConfigVersion.cmake: set(PACKAGE_VERSION " ")
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed
