title: A root loses extra slashes and keeps its dots
rules: [root-path.root-spelling]
tree: {root/opt/zed.h: , root/top.h: }
cache: {CMAKE_FIND_ROOT_PATH_MODE_INCLUDE: ONLY}
steps:
  - code: set(CMAKE_FIND_ROOT_PATH $ROOT//root/)
  - find_file: SLASHES zed.h PATHS /opt NO_DEFAULT_PATH NO_CACHE
  - find_file: TOP top.h PATHS / NO_DEFAULT_PATH NO_CACHE
  - code: set(CMAKE_FIND_ROOT_PATH $ROOT/root/opt/..)
  - find_file: DOTS zed.h PATHS /opt NO_DEFAULT_PATH
  - find_file: INSIDE zed.h PATHS $ROOT/root/opt NO_DEFAULT_PATH
