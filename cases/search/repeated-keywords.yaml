title: Repeated keywords add to their lists
rules: [search.repeated-keywords]
tree: {a/one/zed.h: , a/two/zed.h: , b/zed.h: , c/zed.h: , d/zed.h: , a/why.h: }
steps:
  - find_file: ZED NAMES zed.h PATHS $ROOT/c HINTS $ROOT/a PATH_SUFFIXES one PATHS $ROOT/d HINTS $ROOT/b PATH_SUFFIXES two NAMES why.h
    order: [$ROOT/a/one/zed.h, $ROOT/a/two/zed.h, $ROOT/b/zed.h, $ROOT/c/zed.h, $ROOT/d/zed.h, $ROOT/a/why.h]
