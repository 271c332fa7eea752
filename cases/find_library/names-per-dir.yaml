title: NAMES_PER_DIR tries every name in a directory before the next
rules: [find_library.names-per-dir]
tree: {a/$SHARED(one): , a/$SHARED(two): , b/$SHARED(one): }
steps:
  - find_library: ZED NAMES one two NAMES_PER_DIR PATHS $ROOT/a $ROOT/b
    order: [$ROOT/a/$SHARED(one), $ROOT/a/$SHARED(two), $ROOT/b/$SHARED(one)]
