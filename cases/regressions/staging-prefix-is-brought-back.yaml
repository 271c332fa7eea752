title: CMAKE_FIND_USE_INSTALL_PREFIX brings back the staging prefix too
rules: [search.use-install-prefix]
releases: ">=3.24"
tree: {stage/include/zed.h: , guess/zed.h: }
cache: {CMAKE_STAGING_PREFIX: $ROOT/stage, CMAKE_FIND_NO_INSTALL_PREFIX: ON, CMAKE_FIND_USE_INSTALL_PREFIX: ON}
steps:
  - find_path: ZED zed.h PATHS $ROOT/guess
