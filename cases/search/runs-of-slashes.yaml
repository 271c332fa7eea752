title: A run of slashes in a suffix was only halved in the cache entry
rules: [search.suffix-spelling]
tree: {a/b/c/zed.h: }
steps:
  - find_file: THREE zed.h PATHS $ROOT/a PATH_SUFFIXES b///c
  - find_path: AT_THE_END zed.h PATHS $ROOT/a PATH_SUFFIXES b/c///
