title: A Mac prefers frameworks and its own library names even when the variables are unset
rules: [framework.default, find_library.unset-affixes]
platforms: [macos]
releases: ">=3.22"
needs: [real-mac]
tree: {a/libZed.dylib: , b/Zed.framework/: , a/libwhy.tbd: , a/libwhy.so: }
steps:
  - code: |
      unset(CMAKE_FIND_FRAMEWORK)
      unset(CMAKE_FIND_LIBRARY_SUFFIXES)
  - find_library: FRAMEWORK Zed PATHS $ROOT/a $ROOT/b
    expect: {FRAMEWORK: $ROOT/b/Zed.framework}
  - find_library: STUB why PATHS $ROOT/a
    expect: {STUB: $ROOT/a/libwhy.tbd}
