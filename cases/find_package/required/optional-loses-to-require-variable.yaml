title: CMAKE_REQUIRE_FIND_PACKAGE_<Pkg> wins over OPTIONAL
rules: [find_package.require-beats-optional]
releases: ">=4.1"
cache:
  CMAKE_REQUIRE_FIND_PACKAGE_Zed: ON
steps:
  - find_package: Zed OPTIONAL
    fails: true
