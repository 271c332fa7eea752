title: A file that the project creates or removes is seen by the next call
rules: [search.fresh-files]
tree: {a/: , b/zed.h: }
cache: {CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]}
steps:
  - find_path: BEFORE zed.h
    expect: {BEFORE: $ROOT/b}
  - code: file(WRITE $ROOT/a/include/zed.h "")
  - find_path: CREATED zed.h
    expect: {CREATED: $ROOT/a/include}
  - code: file(REMOVE_RECURSE $ROOT/a $ROOT/b/zed.h)
  - find_path: REMOVED zed.h
    expect: {REMOVED: REMOVED-NOTFOUND}
