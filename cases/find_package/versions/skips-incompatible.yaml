title: The first compatible package wins, and the ones before it are listed as considered
rules: [find_package.version-compatible, find_package.considered, find_package.first-viable, find_package.version-results]
tree:
  a: {package: Zed, version: 1.0}
  b/ZedConfig.cmake:
  c: {package: Zed, version: 2.1.3.4}
  d: {package: Zed, version: 3.0}
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c, $ROOT/d]
steps:
  - find_package: Zed 2
    expect: {Zed_DIR: $ROOT/c, Zed_CONSIDERED_VERSIONS: 1.0;unknown;2.1.3.4}
