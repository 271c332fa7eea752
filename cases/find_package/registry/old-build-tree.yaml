title: The user package registry supplies an old build tree ahead of the installed package
rules: [find_package.user-registry]
tree:
  build: {package: Zed, version: 0.9}
  system/lib/cmake/Zed: {package: Zed, version: 2.0}
packages:
  user: {Zed: [$ROOT/build]}
steps:
  - code: set(CMAKE_SYSTEM_PREFIX_PATH "$ROOT/system")
  - find_package: Zed
    expect: {Zed_VERSION: 0.9}
