title: A failed search is repeated by the next call and the next configure
rules: [search.not-found]
tree: {a/zed.h: }
steps:
  - find_path: ZED zed.h
    expect: {ZED: ZED-NOTFOUND}
  - find_path: ZED zed.h PATHS $ROOT/a
    expect: {ZED: $ROOT/a}
  - find_library: LATER zed PATHS $ROOT/a
    expect: {LATER: LATER-NOTFOUND}
  - configure: {tree: {a/$SHARED(zed): }}
  - find_library: LATER zed PATHS $ROOT/a
    expect: {LATER: $ROOT/a/$SHARED(zed)}
