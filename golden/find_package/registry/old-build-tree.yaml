format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: f550b45e9cb475e0
step 2:
  Zed_CONFIG: $ROOT/build/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/build/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: 0.9
  Zed_DIR: $ROOT/build
  Zed_DIR (cache): PATH=$ROOT/build (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION: 0.9
  Zed_VERSION_COUNT: 2
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 9
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
