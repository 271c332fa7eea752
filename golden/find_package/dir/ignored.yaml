format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: debb4737c035827d
step 1:
  Zed_CONFIG:
    3.6-3.31: $ROOT/b/ZedConfig.cmake
    4.0-4.5: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-3.31: $ROOT/b/ZedConfig.cmake
    4.0-4.5: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR:
    3.6-3.31: $ROOT/b
    4.0-4.5: $ROOT/a
  Zed_DIR (cache):
    3.6-3.31: PATH=$ROOT/b (The directory containing a CMake configuration file for Zed.)
    4.0-4.5: UNINITIALIZED=$ROOT/a (No help, variable specified on the command line.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
