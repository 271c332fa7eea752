title: The host's own root as a root leaves every directory where it is
rules: [root-path.root-spelling]
platforms: [linux, macos]
tree: {host/zed.h: }
cache: {CMAKE_FIND_ROOT_PATH: /}
steps:
  - find_path: ZED zed.h PATHS $ROOT/host NO_DEFAULT_PATH ONLY_CMAKE_FIND_ROOT_PATH
