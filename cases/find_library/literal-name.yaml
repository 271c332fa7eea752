title: A name has no wildcards, and cannot be completed inside a subdirectory
rules: [find_library.literal-name]
tree: {a/$SHARED(zed++): , a/$SHARED(zxd): , a/libsub/zed.so: , a/sub/$SHARED(zed): }
steps:
  - find_library: PLUSES zed++ PATHS $ROOT/a
    expect: {PLUSES: $ROOT/a/$SHARED(zed++)}
  - find_library: DOT z.d PATHS $ROOT/a
    expect: {DOT: DOT-NOTFOUND}
  - find_library: NESTED sub/zed PATHS $ROOT/a
    expect: {NESTED: NESTED-NOTFOUND}
