format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 65b384ffd1bc4bef
step 1:
  READ:
    3.6-3.14: v
    3.15-3.25: v;v;v1
    3.26-4.5: v;v1
  Zed_CONFIG: $ROOT/Zed/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/Zed/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/Zed
  Zed_DIR (cache): PATH=$ROOT/Zed (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
