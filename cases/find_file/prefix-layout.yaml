title: A prefix's include directory wins over the prefix itself, and both over the next prefix
rules: [find_file.prefix-layout, find_file.result]
tree: {a/include/zed.h: , a/zed.h: , a/lib/zed.h: , b/include/zed.h: }
cache: {CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]}
steps:
  - find_file: ZED zed.h
    order: [$ROOT/a/include/zed.h, $ROOT/a/zed.h, $ROOT/b/include/zed.h]
