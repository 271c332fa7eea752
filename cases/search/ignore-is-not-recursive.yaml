title: Ignoring a directory leaves its subdirectories and suffixes in the search
rules: [search.ignore-not-recursive]
tree: {a/include/zed.h: , a/one/zed.h: , a/two/zed.h: , a/zed.h: }
cache: {CMAKE_PREFIX_PATH: $ROOT/a, CMAKE_IGNORE_PATH: [$ROOT/a, $ROOT/a/one]}
steps:
  - find_path: ZED zed.h PATH_SUFFIXES one two
    order: [$ROOT/a/include, $ROOT/a/two]
