title: The name is appended as it was typed, even when it is absolute
rules: [find_file.name-as-typed]
tree: {a/sub/zed.h: , b/why.h: }
steps:
  - find_file: NESTED sub/zed.h PATHS $ROOT/a
    expect: {NESTED: $ROOT/a/sub/zed.h}
  - find_file: DOTS ./../b//why.h PATHS $ROOT/a
    expect: {DOTS: $ROOT/a/./../b/why.h}
  - find_file: LEADING_SLASH /sub/zed.h PATHS $ROOT/a
    expect: {LEADING_SLASH: $ROOT/a/sub/zed.h}
  - find_file: ABSOLUTE $ROOT/b/why.h PATHS $ROOT/a NO_DEFAULT_PATH
    expect: {ABSOLUTE: ABSOLUTE-NOTFOUND}
