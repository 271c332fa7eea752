title: A version file is named after its config file, with -version before Version
rules: [find_package.version-file-names]
tree:
  a/ZedConfig.cmake:
  a/ZedConfig-version.cmake: set(PACKAGE_VERSION dash)
  a/ZedConfigVersion.cmake: set(PACKAGE_VERSION camel)
  b/zed-config.cmake:
  b/zed-configVersion.cmake: set(PACKAGE_VERSION camel)
  c/zed-config.cmake:
  c/ZedConfigVersion.cmake: set(PACKAGE_VERSION other)
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b, $ROOT/c]
steps:
  - find_package: Zed 1 QUIET
    expect: {Zed_CONSIDERED_VERSIONS: dash;camel;unknown}
