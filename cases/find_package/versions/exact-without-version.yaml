title: EXACT without a version is ignored with a warning
rules: [find_package.exact-without-version]
tree:
  a: {package: Zed, version: 2.1}
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed EXACT
    expect: {Zed_FOUND: 1}
