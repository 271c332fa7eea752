title: A header, library or config file that cannot be read is passed over
rules: [search.unreadable]
platforms: [linux, macos]
needs: [unprivileged]
releases: ">=3.19"
tree:
  a/zed.h:
  a/libzed.a:
  a/ZedConfig.cmake:
  b/zed.h:
  b/libzed.a:
  b/ZedConfig.cmake:
steps:
  - code: file(CHMOD $ROOT/a/zed.h $ROOT/a/libzed.a $ROOT/a/ZedConfig.cmake PERMISSIONS OWNER_WRITE)
  - find_path: HEADER zed.h PATHS $ROOT/a $ROOT/b
  - find_library: LIBRARY zed PATHS $ROOT/a $ROOT/b
  - find_package: Zed PATHS $ROOT/a $ROOT/b
