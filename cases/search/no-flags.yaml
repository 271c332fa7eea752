title: Each NO_* flag skips its own step and no other
rules: [search.no-flags, search.no-default-path, search.flag-beats-variable]
tree: {variable/zed.h: , environment/zed.h: , hint/zed.h: , path/zed.h: , system/zed.h: , guess/zed.h: }
cache: {CMAKE_INCLUDE_PATH: $ROOT/variable, CMAKE_FIND_USE_CMAKE_PATH: ON}
env: {CMAKE_INCLUDE_PATH: $ROOT/environment, INCLUDE: $ROOT/path}
steps:
  - code: set(CMAKE_SYSTEM_INCLUDE_PATH $ROOT/system)
  - find_path: A zed.h NO_CMAKE_PATH
    order: [$ROOT/environment, $ROOT/path, $ROOT/system]
  - find_path: B zed.h NO_CMAKE_ENVIRONMENT_PATH
    order: [$ROOT/variable, $ROOT/path, $ROOT/system]
  - find_path: C zed.h NO_SYSTEM_ENVIRONMENT_PATH
    order: [$ROOT/variable, $ROOT/environment, $ROOT/system]
  - find_path: D zed.h NO_CMAKE_SYSTEM_PATH
    order: [$ROOT/variable, $ROOT/environment, $ROOT/path]
  - find_path: E zed.h PATHS $ROOT/guess HINTS $ROOT/hint NO_DEFAULT_PATH
    order: [$ROOT/hint, $ROOT/guess]
