title: A package without a version file suits only a call without a version
rules: [find_package.no-version-file]
tree:
  a/ZedConfig.cmake:
  a/ZedConfigVersion.cmake/:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed 0 QUIET
    expect: {Zed_FOUND: 0}
  - code: set(Zed_VERSION stale)
  - find_package: Zed
    expect: {Zed_FOUND: 1}
