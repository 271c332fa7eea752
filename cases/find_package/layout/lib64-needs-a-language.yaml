title: With no language enabled, a package under lib64 is not found
rules: [find_package.lib64]
tree:
  a/lib64/cmake/Zed/ZedConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed QUIET
    expect: {Zed_FOUND: 0}
