title: Each directory is tried with every suffix, then bare, before the next
rules: [search.suffixes]
tree:
  a/include/two/zed.h:
  a/include/one/zed.h:
  a/include/zed.h:
  a/one/zed.h:
  a/zed.h:
  b/two/zed.h:
  b/one/two/zed.h:
cache: {CMAKE_PREFIX_PATH: $ROOT/a}
steps:
  - find_path: ZED zed.h PATHS $ROOT/b PATH_SUFFIXES one two
    order: [$ROOT/a/include/one, $ROOT/a/include/two, $ROOT/a/include, $ROOT/a/one, $ROOT/a, $ROOT/b/two]
