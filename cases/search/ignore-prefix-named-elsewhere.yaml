title: A directory of an ignored prefix is searched when something else names it
rules: [search.ignore-prefix-only]
tree: {a/include/zed.h: , a/zed.h: , b/zed.h: }
cache: {CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b], CMAKE_INCLUDE_PATH: $ROOT/a/include, CMAKE_IGNORE_PREFIX_PATH: $ROOT/a}
steps:
  - find_path: ZED zed.h PATHS $ROOT/a
    order: true
