title: An ignored prefix contributes nothing
rules: [search.ignore-prefix]
tree: {a/include/sub/zed.h: , a/zed.h: , b/include/zed.h: , c/include/zed.h: , a/sbin/$EXE(zed): , c/bin/$EXE(zed): }
cache: {CMAKE_PREFIX_PATH: [$ROOT/a//, $ROOT/b, $ROOT/c], CMAKE_IGNORE_PREFIX_PATH: $ROOT/a, CMAKE_SYSTEM_IGNORE_PREFIX_PATH: $ROOT/b/}
steps:
  - find_path: HEADERS zed.h PATH_SUFFIXES sub
    order: true
  - find_program: PROGRAM zed
