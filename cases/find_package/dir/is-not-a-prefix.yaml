title: <Pkg>_DIR names the very directory, without layouts or suffixes
rules: [find_package.dir-discarded]
tree:
  a/cmake/ZedConfig.cmake:
cache:
  Zed_DIR: $ROOT/a
steps:
  - find_package: Zed PATH_SUFFIXES cmake
    expect: {Zed_DIR: Zed_DIR-NOTFOUND}
