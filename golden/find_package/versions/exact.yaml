format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 1e53306511136023
step 1:
  Zed_CONFIG: $ROOT/b/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: 2.1;2.0
  Zed_DIR: $ROOT/b
  Zed_DIR (cache): PATH=$ROOT/b (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION: 2.0
  Zed_VERSION_COUNT: 2
  Zed_VERSION_MAJOR: 2
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
