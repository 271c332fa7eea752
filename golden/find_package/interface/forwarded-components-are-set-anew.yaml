format: 2
recorded:
  linux native: 3.6-4.5 3.19 4.0.0 every-patch
  macos darwin-target: 3.6-4.5 3.19 4.0.0 every-patch
  windows wine: 3.6-4.5 4.0.0
case: e67382fc641f1876
step 1:
  SEEN:
    3.6-3.31: core;added <YES> <>
    4.0-4.5: core;added <1> <0>
    4.0.0: core;added <1> <1>
  Zed_CONFIG: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
