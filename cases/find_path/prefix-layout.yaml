title: A prefix's include directory wins over the prefix itself, and both over the next prefix
rules: [find_path.prefix-layout]
tree: {a/include/zed.h: , a/zed.h: , a/lib/zed.h: , b/include/zed.h: }
cache: {CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]}
steps:
  - find_path: ZED zed.h
    order: [$ROOT/a/include, $ROOT/a, $ROOT/b/include]
