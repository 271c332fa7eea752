title: The directory counts first, then the prefix, then the suffix
rules: [find_library.affix-order]
tree: {a/qzed.y: , b/pzed.x: , b/pzed.y: , b/qzed.x: , b/qzed.y: }
steps:
  - code: |
      set(CMAKE_FIND_LIBRARY_PREFIXES q p)
      set(CMAKE_FIND_LIBRARY_SUFFIXES .y .x)
  - find_library: ZED zed PATHS $ROOT/a $ROOT/b
    order: [$ROOT/a/qzed.y, $ROOT/b/qzed.y, $ROOT/b/qzed.x, $ROOT/b/pzed.y, $ROOT/b/pzed.x]
