title: A sort order that is neither NAME nor NATURAL is no error, and every match is still tried
rules: [find_package.sort-order]
matrix: {ORDER: [NONE, natural]}
tree:
  a/zed-1: {package: Zed, version: 1, compatibility: exact}
  a/zed-2: {package: Zed, version: 2, compatibility: exact}
cache: {CMAKE_PREFIX_PATH: $ROOT/a, CMAKE_FIND_PACKAGE_SORT_ORDER: $ORDER}
steps:
  - find_package: Zed 1
    expect: {Zed_DIR: $ROOT/a/zed-1}
  - code: unset(Zed_DIR CACHE)
  - find_package: Zed 2
    expect: {Zed_DIR: $ROOT/a/zed-2}
