title: What a version file sees of the request
rules: [find_package.version-file-inputs]
tree:
  a/YakConfig.cmake:
  a/YakConfigVersion.cmake: |
    set(PACKAGE_VERSION "outer=${Zed_FIND_VERSION}")
    foreach(suffix NAME VERSION VERSION_COMPLETE VERSION_MAJOR VERSION_MINOR VERSION_PATCH
        VERSION_TWEAK VERSION_COUNT VERSION_RANGE VERSION_MIN VERSION_MAX)
      if(DEFINED PACKAGE_FIND_${suffix})
        string(APPEND PACKAGE_VERSION " ${suffix}=${PACKAGE_FIND_${suffix}}")
      endif()
    endforeach()
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed 1.2.3.4 QUIET NAMES Yak
  - find_package: Zed QUIET NAMES Yak
