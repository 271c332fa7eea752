title: Ignored directories are skipped in every step
rules: [search.ignore-path]
tree: {a/include/zed.h: , b/zed.h: , c/zed.h: , d/zed.h: , b/$SHARED(zed): , d/$SHARED(zed): , c/$EXE(zed): , d/$EXE(zed): }
cache: {CMAKE_PREFIX_PATH: $ROOT/a, CMAKE_IGNORE_PATH: [$ROOT/a/include, $ROOT/b], CMAKE_SYSTEM_IGNORE_PATH: $ROOT/c}
steps:
  - find_path: HEADERS zed.h HINTS $ROOT/b PATHS $ROOT/c $ROOT/d
    expect: {HEADERS: $ROOT/d}
  - find_library: LIBRARY zed PATHS $ROOT/b $ROOT/d
    expect: {LIBRARY: $ROOT/d/$SHARED(zed)}
  - find_program: PROGRAM zed PATHS $ROOT/c $ROOT/d
    expect: {PROGRAM: $ROOT/d/$EXE(zed)}
