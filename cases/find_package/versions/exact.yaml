title: EXACT takes only a package that claims an exact match
rules: [find_package.exact]
tree:
  a: {package: Zed, version: 2.1}
  b: {package: Zed, version: 2.0}
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
steps:
  - find_package: Zed 2.0 EXACT
    expect: {Zed_DIR: $ROOT/b}
