title: What a package file sees of the call, and that it is gone afterwards
rules: [find_package.interface-variables, find_package.interface-version, find_package.interface-restored]
tree:
  m/FindZed.cmake: |
    set(SEEN "name=${CMAKE_FIND_PACKAGE_NAME}")
    foreach(suffix REQUIRED QUIETLY COMPONENTS VERSION VERSION_COMPLETE VERSION_MAJOR VERSION_MINOR
        VERSION_PATCH VERSION_TWEAK VERSION_COUNT VERSION_EXACT VERSION_RANGE VERSION_MIN VERSION_MAX)
      if(DEFINED Zed_FIND_${suffix})
        list(APPEND SEEN "${suffix}=${Zed_FIND_${suffix}}")
      endif()
    endforeach()
cache:
  CMAKE_MODULE_PATH: $ROOT/m
steps:
  - find_package: Zed 1.02.3.4.5 EXACT QUIET REQUIRED
    observe: [SEEN]
  - find_package: Zed 7.8
    observe: [SEEN]
  - find_package: Zed
    observe: [SEEN, CMAKE_FIND_PACKAGE_NAME]
