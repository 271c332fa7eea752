title: A version file that knows nothing of ranges sees only the lower end
rules: [find_package.range-lower-end]
releases: ">=3.19"
tree:
  a/ZedConfig.cmake:
  a/ZedConfigVersion.cmake: |
    set(PACKAGE_VERSION 5.0)
    if(PACKAGE_FIND_VERSION VERSION_LESS 5.0)
      set(PACKAGE_VERSION_COMPATIBLE TRUE)
    endif()
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed 1...2
    expect: {Zed_VERSION: 5.0}
