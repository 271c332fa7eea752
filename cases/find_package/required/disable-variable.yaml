title: CMAKE_DISABLE_FIND_PACKAGE_<Pkg> skips the call and sets nothing
rules: [find_package.disable]
tree:
  a/ZedConfig.cmake:
  a/YakConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_DISABLE_FIND_PACKAGE_Zed: ON
  CMAKE_DISABLE_FIND_PACKAGE_YAK: ON
steps:
  - find_package: Zed
  - find_package: Yak
    expect: {Yak_FOUND: 1}
  - find_package: Zed REQUIRED
    fails: true
