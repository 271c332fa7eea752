title: A prefix is searched at bin, at sbin and at its top, before the next prefix
rules: [find_program.prefix-layout]
tree: {a/bin/$EXE(zed): , a/sbin/$EXE(zed): , a/$EXE(zed): , a/libexec/$EXE(zed): , b/bin/$EXE(zed): }
cache: {CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]}
steps:
  - find_program: ZED zed
    order: [$ROOT/a/bin/$EXE(zed), $ROOT/a/sbin/$EXE(zed), $ROOT/a/$EXE(zed), $ROOT/b/bin/$EXE(zed)]
