format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 60e5b573b415ed04
step 1:
  Zed_CONFIG: $ROOT/a/lib/cmake/zed/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/lib/cmake/zed/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/lib/cmake/zed
  Zed_DIR (cache): PATH=$ROOT/a/lib/cmake/zed (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
