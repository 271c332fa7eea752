title: A version file for 64-bit code hides its package from a 32-bit project that asks for no version
rules: [find_package.unsuitable]
tree:
  a/ZedConfig.cmake:
  a/ZedConfigVersion.cmake: |
    set(PACKAGE_VERSION 1.0)
    set(PACKAGE_VERSION_COMPATIBLE TRUE)
    if(NOT CMAKE_SIZEOF_VOID_P EQUAL 8)
      set(PACKAGE_VERSION "${PACKAGE_VERSION} (64bit)")
      set(PACKAGE_VERSION_UNSUITABLE TRUE)
    endif()
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: set(CMAKE_SIZEOF_VOID_P 4)
  - find_package: Zed
    expect: {Zed_FOUND: 0, Zed_CONSIDERED_VERSIONS: 1.0 (64bit)}
  - code: set(CMAKE_SIZEOF_VOID_P 8)
  - find_package: Zed
    expect: {Zed_FOUND: 1}
