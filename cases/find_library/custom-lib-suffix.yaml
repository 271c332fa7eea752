title: A custom suffix replaces lib64, even when it is empty
rules: [find_library.custom-suffix]
tree: {a/lib/$SHARED(zed): , a/lib64/$SHARED(zed): , a/libqual/$SHARED(zed): }
cache: {CMAKE_PREFIX_PATH: $ROOT/a}
steps:
  - code: |
      set(CMAKE_SIZEOF_VOID_P 8)
      set_property(GLOBAL PROPERTY FIND_LIBRARY_USE_LIB64_PATHS TRUE)
      set(CMAKE_FIND_LIBRARY_CUSTOM_LIB_SUFFIX qual)
  - find_library: CUSTOM zed
    order: true
  - code: set(CMAKE_FIND_LIBRARY_CUSTOM_LIB_SUFFIX "")
  - find_library: EMPTY zed
