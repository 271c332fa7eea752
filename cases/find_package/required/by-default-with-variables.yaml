title: How CMAKE_FIND_REQUIRED meets the REQUIRE_ and DISABLE_ variables
rules: [find_package.find-required]
releases: ">=4.1"
tree:
  a/YakConfig.cmake:
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
  CMAKE_REQUIRE_FIND_PACKAGE_Yak: ON
  CMAKE_DISABLE_FIND_PACKAGE_Zed: ON
steps:
  - code: set(CMAKE_FIND_REQUIRED ON)
  - find_package: Yak
  - find_package: Zed OPTIONAL
  - find_package: Zed
    fails: maybe
