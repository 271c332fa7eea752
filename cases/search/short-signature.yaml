title: In the short signature the words after the name are directories, searched last
rules: [search.short-signature]
tree: {prefix/zed.h: , a/zed.h: , b/zed.h: }
cache: {CMAKE_PREFIX_PATH: $ROOT/prefix}
steps:
  - find_path: ZED zed.h $ROOT/b $ROOT/a
    order: [$ROOT/prefix, $ROOT/b, $ROOT/a]
