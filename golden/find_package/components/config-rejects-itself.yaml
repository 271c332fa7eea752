format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: f1a521b560b7d98f
step 1:
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: 1.2
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
  Zed_NOT_FOUND_MESSAGE: broken
  Zed_VERSION: 1.2
  Zed_VERSION_COUNT: 2
  Zed_VERSION_MAJOR: 1
  Zed_VERSION_MINOR: 2
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 2:
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: 1.2
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
  Zed_VERSION: 1.2
  Zed_VERSION_COUNT: 2
  Zed_VERSION_MAJOR: 1
  Zed_VERSION_MINOR: 2
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 3:
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
run:
  diagnostics: [warning at step 1, error at step 3]
  result: error before the end of step 3
