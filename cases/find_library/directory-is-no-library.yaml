title: A directory with a library's name is passed over
rules: [find_library.files-only]
tree: {a/$SHARED(zed)/: , b/$SHARED(zed): }
steps:
  - find_library: COMPLETED zed PATHS $ROOT/a $ROOT/b
    expect: {COMPLETED: $ROOT/b/$SHARED(zed)}
  - find_library: WHOLE $SHARED(zed) PATHS $ROOT/a $ROOT/b
    expect: {WHOLE: $ROOT/b/$SHARED(zed)}
