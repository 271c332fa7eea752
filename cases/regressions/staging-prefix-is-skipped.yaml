title: NO_CMAKE_INSTALL_PREFIX skips the staging prefix too
rules: [search.no-install-prefix]
releases: ">=3.24"
tree: {stage/include/zed.h: , guess/zed.h: }
cache: {CMAKE_INSTALL_PREFIX: $ROOT/install, CMAKE_STAGING_PREFIX: $ROOT/stage}
steps:
  - find_path: ZED zed.h PATHS $ROOT/guess NO_CMAKE_INSTALL_PREFIX
