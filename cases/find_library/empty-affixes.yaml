title: An empty prefix or suffix counts like any other
rules: [find_library.empty-affixes]
tree: {a/zed.x: , a/libzed.x: , a/zed: , a/sub/why.z: }
steps:
  - code: |
      set(CMAKE_FIND_LIBRARY_PREFIXES ";lib")
      set(CMAKE_FIND_LIBRARY_SUFFIXES .x)
  - find_library: EMPTY_FIRST zed PATHS $ROOT/a
    expect: {EMPTY_FIRST: $ROOT/a/zed.x}
  - code: |
      set(CMAKE_FIND_LIBRARY_PREFIXES "")
      set(CMAKE_FIND_LIBRARY_SUFFIXES "")
  - find_library: ALL_EMPTY zed PATHS $ROOT/a
    expect: {ALL_EMPTY: $ROOT/a/zed}
  - find_library: ANY_FILE_NAME sub/why.z PATHS $ROOT/a
    expect: {ANY_FILE_NAME: $ROOT/a/sub/why.z}
