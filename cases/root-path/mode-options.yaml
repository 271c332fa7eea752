title: A call's option chooses the mode, whatever the variable says
rules: [root-path.mode-options]
tree: {root/opt/zed.h: , host/zed.h: }
cache: {CMAKE_FIND_ROOT_PATH: $ROOT/root}
steps:
  - code: set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE NEVER)
  - find_path: BOTH zed.h PATHS $ROOT/host /opt CMAKE_FIND_ROOT_PATH_BOTH
    order: [$ROOT/root/opt, $ROOT/host]
  - find_path: ONLY zed.h PATHS $ROOT/host /opt ONLY_CMAKE_FIND_ROOT_PATH
    order: [$ROOT/root/opt]
  - code: set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
  - find_path: NEVER zed.h PATHS $ROOT/host /opt ONLY_CMAKE_FIND_ROOT_PATH NO_CMAKE_FIND_ROOT_PATH
    order: [$ROOT/host]
