title: What a version file sees of a range
rules: [find_package.version-file-range-inputs]
releases: ">=3.19"
tree:
  a/ZedConfig.cmake:
  a/ZedConfigVersion.cmake: |
    foreach(end "" _MIN _MAX)
      set(v PACKAGE_FIND_VERSION${end})
      string(APPEND PACKAGE_VERSION "${${v}}: ${${v}_MAJOR} ${${v}_MINOR} ${${v}_PATCH} ${${v}_TWEAK} of ${${v}_COUNT}, ")
    endforeach()
    set(v PACKAGE_FIND_VERSION)
    string(APPEND PACKAGE_VERSION "${${v}_COMPLETE} ${${v}_RANGE} ${${v}_RANGE_MIN} ${${v}_RANGE_MAX}")
cache:
  CMAKE_PREFIX_PATH: $ROOT/a
steps:
  - find_package: Zed 1.2...<3.4.5.6 QUIET
  - find_package: Zed 2...2 QUIET
