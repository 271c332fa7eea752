title: Directories are ignored by their names before re-rooting
rules: [root-path.ignore-first]
platforms: [linux, macos]
tree: {root/opt/a/zed.h: , root/opt/b/zed.h: }
cache: {CMAKE_FIND_ROOT_PATH: $ROOT/root, CMAKE_IGNORE_PATH: [/opt/a, $ROOT/root/opt/b]}
steps:
  - find_path: ZED zed.h PATHS /opt/a /opt/b
    expect: {ZED: $ROOT/root/opt/b}
