title: The install and staging prefixes are system prefixes that a flag or variable can skip
rules: [search.install-prefix, search.no-install-prefix, search.use-install-prefix]
tree: {install/include/zed.h: , stage/include/zed.h: , guess/zed.h: }
cache: {CMAKE_INSTALL_PREFIX: $ROOT/install, CMAKE_STAGING_PREFIX: $ROOT/stage}
steps:
  - find_path: PLAIN zed.h PATHS $ROOT/guess
    order: [$ROOT/install/include, $ROOT/stage/include, $ROOT/guess]
  - find_path: BY_FLAG zed.h PATHS $ROOT/guess NO_CMAKE_INSTALL_PREFIX
  - code: set(CMAKE_FIND_USE_INSTALL_PREFIX OFF)
  - find_path: BY_VARIABLE zed.h PATHS $ROOT/guess
  - code: set(CMAKE_FIND_USE_INSTALL_PREFIX ON)
  - find_path: FLAG_WINS zed.h PATHS $ROOT/guess NO_CMAKE_INSTALL_PREFIX
