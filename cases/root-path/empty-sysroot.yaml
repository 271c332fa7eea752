title: An empty sysroot beside another root used to expose the host
rules: [root-path.empty-sysroot]
platforms: [linux, macos]
tree: {root/: , host/zed.h: }
cache: {CMAKE_FIND_ROOT_PATH: $ROOT/root}
steps:
  - code: set(CMAKE_SYSROOT "")
  - find_path: ZED zed.h PATHS $ROOT/host ONLY_CMAKE_FIND_ROOT_PATH
