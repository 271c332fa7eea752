title: What a package file sees of a version range
rules: [find_package.interface-range, find_package.range-syntax]
releases: ">=3.19"
tree:
  m/FindZed.cmake: |
    set(SEEN "")
    foreach(end "" _MIN _MAX)
      set(v Zed_FIND_VERSION${end})
      list(APPEND SEEN "${${v}}: ${${v}_MAJOR} ${${v}_MINOR} ${${v}_PATCH} ${${v}_TWEAK} of ${${v}_COUNT}")
    endforeach()
    set(v Zed_FIND_VERSION)
    list(APPEND SEEN "${${v}_COMPLETE} ${${v}_RANGE} ${${v}_RANGE_MIN} ${${v}_RANGE_MAX} ${${v}_EXACT}")
cache:
  CMAKE_MODULE_PATH: $ROOT/m
steps:
  - find_package: Zed 1.2...3.4.5.6
    observe: [SEEN]
  - find_package: Zed 1.2.3...<4
    observe: [SEEN, Zed_FIND_VERSION_RANGE]
