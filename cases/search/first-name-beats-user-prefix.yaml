title: The first name in a system directory beats the second name in the user's prefix
rules: [search.names-order, find_library.names-per-dir, find_program.names-per-dir]
tree:
  system/include/zed2.h:
  system/lib/$SHARED(zed2):
  system/bin/$EXE(zed2):
  mine/include/zed.h:
  mine/lib/$SHARED(zed):
  mine/bin/$EXE(zed):
cache: {CMAKE_PREFIX_PATH: $ROOT/mine}
steps:
  - code: set(CMAKE_SYSTEM_PREFIX_PATH $ROOT/system)
  - find_file: HEADER NAMES zed2.h zed.h
    expect: {HEADER: $ROOT/system/include/zed2.h}
  - find_library: LIBRARY NAMES zed2 zed
    expect: {LIBRARY: $ROOT/system/lib/$SHARED(zed2)}
  - find_program: PROGRAM NAMES zed2 zed
    expect: {PROGRAM: $ROOT/system/bin/$EXE(zed2)}
  - find_library: MY_LIBRARY NAMES zed2 zed NAMES_PER_DIR
    expect: {MY_LIBRARY: $ROOT/mine/lib/$SHARED(zed)}
  - find_program: MY_PROGRAM NAMES zed2 zed NAMES_PER_DIR
    expect: {MY_PROGRAM: $ROOT/mine/bin/$EXE(zed)}
