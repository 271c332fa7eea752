title: A path suffix may be spelled with backslashes
rules: [found.regression]
platforms: [linux, macos]
tree:
  e/sub/libzed.so:
  e/sub/zed.h:
  e/sub/zed: {executable: true}
steps:
  - find_library: LIBRARY zed PATHS $ROOT/e PATH_SUFFIXES "\\sub"
  - find_file: FILE zed.h PATHS $ROOT/e PATH_SUFFIXES "\\sub"
  - find_program: PROGRAM zed PATHS $ROOT/e PATH_SUFFIXES "\\sub"
