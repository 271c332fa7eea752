format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: e6864acfff968ad6
step 2:
  Zed (order):
    - $ROOT/v1/ZedConfig.cmake
    - $ROOT/v2/ZedConfig.cmake
    - $ROOT/v3/ZedConfig.cmake
    - $ROOT/e0/lib/cmake/zed/ZedConfig.cmake
    - $ROOT/e1/ZedConfig.cmake
    - $ROOT/e1b/ZedConfig.cmake
    - $ROOT/e2/ZedConfig.cmake
    - $ROOT/e3/ZedConfig.cmake
    - $ROOT/s1/ZedConfig.cmake
    - $ROOT/s2/ZedConfig.cmake
    - $ROOT/s3/ZedConfig.cmake
  Zed_CONFIG: $ROOT/v1/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/v1/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/v1
  Zed_DIR (cache): PATH=$ROOT/v1 (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
