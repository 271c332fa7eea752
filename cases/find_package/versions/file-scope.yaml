title: A version file runs in a scope of its own, with the caller's outputs cleared
rules: [find_package.version-file-scope]
tree:
  a/ZedConfig.cmake:
  a/ZedConfigVersion.cmake: |
    set(LEAKED yes)
    set(SEEN "<${PACKAGE_VERSION}${PACKAGE_VERSION_EXACT}${PACKAGE_VERSION_COMPATIBLE}${PACKAGE_VERSION_UNSUITABLE}>" PARENT_SCOPE)
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - code: |
      foreach(suffix "" _EXACT _COMPATIBLE _UNSUITABLE)
        set(PACKAGE_VERSION${suffix} 1)
      endforeach()
  - find_package: Zed 1 QUIET
    observe: [LEAKED, PACKAGE_FIND_NAME]
    expect: {SEEN: <>, PACKAGE_VERSION: 1, Zed_FOUND: 0}
