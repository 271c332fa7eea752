title: A package cannot be both required and disabled by variable
rules: [find_package.require-and-disable]
releases: ">=3.22"
cache:
  CMAKE_REQUIRE_FIND_PACKAGE_Zed: ON
  CMAKE_DISABLE_FIND_PACKAGE_Zed: ON
steps:
  - find_package: Zed
    fails: true
