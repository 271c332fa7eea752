title: Two leading slashes stay in a result unless it is normalised on disk
rules: [search.normalised-directories]
platforms: [linux, macos]
tree: {a/zed.h: , a/libzed.so: , a/zed: {executable: true}}
steps:
  - find_file: A_FILE zed.h PATHS /$ROOT/a
  - find_library: A_LIBRARY zed PATHS /$ROOT/a
  - find_program: A_PROGRAM zed PATHS /$ROOT/a
