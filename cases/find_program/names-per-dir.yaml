title: NAMES_PER_DIR tries every name in a directory before the next
rules: [find_program.names-per-dir]
tree: {a/$EXE(one): , a/$EXE(two): , b/$EXE(one): }
steps:
  - find_program: ZED NAMES one two NAMES_PER_DIR PATHS $ROOT/a $ROOT/b
    order: [$ROOT/a/$EXE(one), $ROOT/a/$EXE(two), $ROOT/b/$EXE(one)]
