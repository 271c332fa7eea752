title: A cached result is kept after its file has gone and a better one has come
rules: [search.result-cached]
tree: {a/zed.h: , b/zed.h: }
steps:
  - find_path: ZED zed.h PATHS $ROOT/a
  - find_path: ZED zed.h PATHS $ROOT/b
    expect: {ZED: $ROOT/a}
  - configure: {remove: [a/zed.h], cache: {CMAKE_PREFIX_PATH: $ROOT/b}}
  - find_path: ZED zed.h
    expect: {ZED: $ROOT/a}
  - code: unset(ZED CACHE)
  - find_path: ZED zed.h
    expect: {ZED: $ROOT/b}
