title: A package is found below its root
tree: {a/ZedConfig.cmake: }
cache: {Zed_ROOT: $ROOT/a}
steps:
  - find_package: Zed CONFIG QUIET
    expect: {Zed_DIR: $ROOT/a}
