title: Windows derived prefixes from PATH for headers and libraries
rules: [search.path-prefixes]
tree:
  a/bin/zed.h:
  a/include/zed.h:
  a/zed.h:
  a/$EXE(zed):
  b/lib/$SHARED(zed):
  c/include/zed.h:
  c/bin/$EXE(zed):
  headers/zed.h:
env: {PATH: [$ROOT/a/bin, $ROOT/b/sbin/, $ROOT/c], INCLUDE: $ROOT/headers}
steps:
  - find_path: HEADERS zed.h
    order: true
  - find_library: LIBRARY zed
  - find_program: PROGRAM zed
    expect: {PROGRAM: PROGRAM-NOTFOUND}
