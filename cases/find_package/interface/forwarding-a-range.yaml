title: A version range is forwarded whole
rules: [find_package.forwarding]
releases: ">=3.19"
tree:
  m/FindZed.cmake: find_package(Zed CONFIG)
  a/ZedConfig.cmake:
  a/ZedConfigVersion.cmake: set(PACKAGE_VERSION "${PACKAGE_FIND_VERSION_RANGE}")
cache:
  CMAKE_MODULE_PATH: $ROOT/m
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed 1...<2
    expect: {Zed_CONSIDERED_VERSIONS: 1...<2}
