title: A version file that claims an exact match need not claim compatibility
rules: [find_package.version-file-outputs]
tree:
  a/ZedConfig.cmake:
  a/ZedConfigVersion.cmake: set(PACKAGE_VERSION_EXACT ON)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed 2
    expect: {Zed_FOUND: 1, Zed_CONSIDERED_VERSIONS: unknown}
