title: CMAKE_FIND_DEBUG_MODE logs a search without changing it
rules: [search.debug-mode]
tree: {a/zed.h: , b/zed.h: }
steps:
  - code: set(CMAKE_FIND_DEBUG_MODE ON)
  - find_path: ZED zed.h PATHS $ROOT/a $ROOT/b
    expect: {ZED: $ROOT/a}
