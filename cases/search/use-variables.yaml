title: Each CMAKE_FIND_USE_* variable skips its own step unless it is plainly true
rules: [search.use-variables]
tree: {variable/zed.h: , environment/zed.h: , path/zed.h: , system/zed.h: , guess/zed.h: }
cache: {CMAKE_INCLUDE_PATH: $ROOT/variable}
env: {CMAKE_INCLUDE_PATH: $ROOT/environment, INCLUDE: $ROOT/path}
steps:
  - code: |
      set(CMAKE_SYSTEM_INCLUDE_PATH $ROOT/system)
      set(CMAKE_FIND_USE_CMAKE_PATH yes)
  - find_path: A zed.h PATHS $ROOT/guess
    expect: {A: $ROOT/variable}
  - code: set(CMAKE_FIND_USE_CMAKE_PATH OFF)
  - find_path: B zed.h PATHS $ROOT/guess
  - code: set(CMAKE_FIND_USE_CMAKE_ENVIRONMENT_PATH "")
  - find_path: C zed.h PATHS $ROOT/guess
  - code: set(CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH 2)
  - find_path: D zed.h PATHS $ROOT/guess
  - code: set(CMAKE_FIND_USE_CMAKE_SYSTEM_PATH FALSE)
  - find_path: E zed.h PATHS $ROOT/guess
