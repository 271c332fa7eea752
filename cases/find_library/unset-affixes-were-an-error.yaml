title: Searching without library suffixes used to be an error
rules: [find_library.unset-affixes]
tree: {a/libzed.so: , a/libzed: }
steps:
  - code: unset(CMAKE_FIND_LIBRARY_SUFFIXES)
  - find_library: ZED zed PATHS $ROOT/a
    fails: maybe
