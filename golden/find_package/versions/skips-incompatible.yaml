format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 68b929ef0f8feeeb
step 1:
  Zed_CONFIG: $ROOT/c/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake;$ROOT/c/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: 1.0;unknown;2.1.3.4
  Zed_DIR: $ROOT/c
  Zed_DIR (cache): PATH=$ROOT/c (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION: 2.1.3.4
  Zed_VERSION_COUNT: 4
  Zed_VERSION_MAJOR: 2
  Zed_VERSION_MINOR: 1
  Zed_VERSION_PATCH: 3
  Zed_VERSION_TWEAK: 4
run:
  result: success
