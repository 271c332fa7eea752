title: DOC, NO_CACHE and REGISTRY_VIEW do not end the list that they interrupt
rules: [search.words-after-a-flag]
tree: {a/zed.h: }
steps:
  - find_file: DOCUMENTED zed.h PATHS DOC help $ROOT/a
    expect: {DOCUMENTED: $ROOT/a/zed.h}
  - find_file: UNCACHED zed.h PATHS NO_CACHE $ROOT/a
    expect: {UNCACHED: $ROOT/a/zed.h}
  - find_file: VIEWED zed.h PATHS REGISTRY_VIEW 64 $ROOT/a
    expect: {VIEWED: $ROOT/a/zed.h}
