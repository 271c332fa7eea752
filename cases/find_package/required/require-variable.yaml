title: CMAKE_REQUIRE_FIND_PACKAGE_<Pkg> makes the call REQUIRED
rules: [find_package.require]
tree:
  a/YakConfig.cmake: set(SEEN "${Yak_FIND_REQUIRED}")
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_REQUIRE_FIND_PACKAGE_Zed: ON
  CMAKE_REQUIRE_FIND_PACKAGE_Yak: ON
steps:
  - find_package: Yak
    observe: [SEEN]
  - find_package: Yak REQUIRED
  - find_package: Zed QUIET
    fails: ">=3.22"
