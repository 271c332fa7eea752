title: A good <Pkg>_DIR is used as it stands, whatever the search options
rules: [find_package.dir-reused]
tree:
  a/ZedConfig.cmake:
  b/ZedConfig.cmake:
cache:
  Zed_DIR: $ROOT/a
  CMAKE_FIND_ROOT_PATH: $ROOT/b
steps:
  - find_package: Zed PATHS / NO_DEFAULT_PATH ONLY_CMAKE_FIND_ROOT_PATH
    expect: {Zed_CONFIG: $ROOT/a/ZedConfig.cmake}
