title: A <Pkg>_DIR with an incompatible version is replaced by a new search
rules: [find_package.dir-discarded]
tree:
  old: {package: Zed, version: 1.0}
  new: {package: Zed, version: 2.0}
cache:
  CMAKE_PREFIX_PATH: $ROOT/new
  Zed_DIR: $ROOT/old
steps:
  - find_package: Zed 2
    expect: {Zed_DIR: $ROOT/new}
