title: A name with a library suffix in it is first tried as it is
rules: [find_library.file-name]
tree: {a/libzed.x: , a/liblibzed.x.x: , a/libzed.x.1: , a/libzed.xy: , a/libwhy.x.x: , a/.x: , a/sub/libzed.x: }
steps:
  - code: |
      set(CMAKE_FIND_LIBRARY_PREFIXES lib)
      set(CMAKE_FIND_LIBRARY_SUFFIXES .x)
  - find_library: WHOLE libzed.x PATHS $ROOT/a
    order: [$ROOT/a/libzed.x, $ROOT/a/liblibzed.x.x]
  - find_library: VERSIONED libzed.x.1 PATHS $ROOT/a
    expect: {VERSIONED: $ROOT/a/libzed.x.1}
  - find_library: NESTED sub/libzed.x PATHS $ROOT/a
    expect: {NESTED: $ROOT/a/sub/libzed.x}
  - find_library: OTHER_SUFFIX libzed.xy PATHS $ROOT/a
    expect: {OTHER_SUFFIX: OTHER_SUFFIX-NOTFOUND}
  - find_library: SUFFIX_ALONE .x PATHS $ROOT/a
    expect: {SUFFIX_ALONE: SUFFIX_ALONE-NOTFOUND}
