title: A cached <Pkg>_DIR outlives a change of CMAKE_PREFIX_PATH
rules: [find_package.dir-reused]
tree:
  old: {package: Zed, version: 1.0}
  new: {package: Zed, version: 2.0}
cache:
  CMAKE_PREFIX_PATH: $ROOT/old
steps:
  - find_package: Zed
  - configure: {cache: {CMAKE_PREFIX_PATH: $ROOT/new}}
  - find_package: Zed
    expect: {Zed_DIR: $ROOT/old}
  - configure: {remove: [old/ZedConfig.cmake]}
  - find_package: Zed
    expect: {Zed_DIR: $ROOT/new}
