title: A suffix loses a slash at either end and keeps its dots
rules: [search.suffix-spelling]
tree: {a/sub/zed.h: , a/zed.h: , b/zed.h: }
steps:
  - find_file: SLASHES zed.h PATHS $ROOT/a PATH_SUFFIXES "" / // /sub/
    expect: {SLASHES: $ROOT/a/sub/zed.h}
  - find_file: DOT zed.h PATHS $ROOT/a PATH_SUFFIXES ./sub
  - find_file: UP zed.h PATHS $ROOT/a PATH_SUFFIXES ../b
  - find_file: UNCACHED zed.h PATHS $ROOT/a PATH_SUFFIXES //sub/// NO_CACHE
  - find_file: THROUGH_NOTHING zed.h PATHS $ROOT/a PATH_SUFFIXES none/../sub
