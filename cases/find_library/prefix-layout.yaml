title: A prefix's lib directory wins over the prefix itself, and both over the next prefix
rules: [find_library.prefix-layout, find_library.affixes]
tree: {a/lib/$SHARED(zed): , a/$SHARED(zed): , a/lib64/$SHARED(zed): , a/bin/$SHARED(zed): , b/lib/$SHARED(zed): }
cache: {CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]}
steps:
  - find_library: ZED zed
    order: [$ROOT/a/lib/$SHARED(zed), $ROOT/a/$SHARED(zed), $ROOT/b/lib/$SHARED(zed)]
