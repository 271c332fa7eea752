title: NO_CACHE copies a cached result to a normal variable and leaves the entry alone
rules: [search.no-cache-preset]
releases: ">=3.21"
matrix: {CONSISTENT: [OLD, NEW]}
tree: {a/zed.h: , b/zed.h: }
cache: {PRESET: $ROOT/b/./zed.h, FAILED: NOTFOUND, CMAKE_WARN_DEPRECATED: OFF}
steps:
  - code: cmake_policy(SET CMP0125 $CONSISTENT)
  - find_file: PRESET zed.h PATHS $ROOT/a NO_CACHE
  - find_file: FAILED zed.h PATHS $ROOT/a NO_CACHE
    expect: {FAILED: $ROOT/a/zed.h}
  - code: unset(PRESET CACHE)
    observe: [PRESET]
