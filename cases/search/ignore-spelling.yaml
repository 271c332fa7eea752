title: An ignored entry may have extra slashes but no dots
rules: [search.ignore-spelling]
tree: {a/zed.h: , b/zed.h: , c/zed.h: , d/zed.h: }
cache: {CMAKE_IGNORE_PATH: [$ROOT/a/, $ROOT//b, $ROOT/c/., $ROOT/a/../d]}
steps:
  - find_path: ZED zed.h PATHS $ROOT/a $ROOT/b $ROOT/c $ROOT/d
    order: [$ROOT/c, $ROOT/d]
