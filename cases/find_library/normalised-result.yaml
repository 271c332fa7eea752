title: A suffix's dots stayed in a completed name's path until 4.0
rules: [find_library.normalised-result, search.parent-of-link]
platforms: [linux, macos]
tree: {a/sub/libzed.so: , a/libzed.so: , b/libzed.so: , b/deep/: , a/link: {link: ../b/deep}}
steps:
  - find_library: COMPLETED zed PATHS $ROOT/a PATH_SUFFIXES ./sub
  - find_library: WHOLE libzed.so PATHS $ROOT/a PATH_SUFFIXES ./sub
    expect: {WHOLE: $ROOT/a/sub/libzed.so}
  - find_library: COMPLETED_PAST_LINK zed PATHS $ROOT/a PATH_SUFFIXES link/..
  - find_library: WHOLE_PAST_LINK libzed.so PATHS $ROOT/a PATH_SUFFIXES link/..
