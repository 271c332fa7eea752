title: Which spellings of a requested version are accepted
rules: [find_package.version-syntax, find_package.range-syntax, find_package.range-not-empty, find_package.range-not-exact]
matrix:
  VERSION: ["1.", ".1", 1..2, 1.2-rc1, 1...2, 1...<2, 1..., 1.10...1.9, 1...<1.0, 1...1.0, 1...2 EXACT]
tree:
  m/FindZed.cmake: set(SEEN "${Zed_FIND_VERSION} ${Zed_FIND_VERSION_MAJOR} of ${Zed_FIND_VERSION_COUNT}")
cache:
  CMAKE_MODULE_PATH: $ROOT/m
steps:
  - find_package: Zed $VERSION
    observe: [SEEN]
    fails: maybe
