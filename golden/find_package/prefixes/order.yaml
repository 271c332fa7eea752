format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 6d16e162c601434d
step 2:
  Zed (order):
    3.6-3.11:
      - $ROOT/variable/ZedConfig.cmake
      - $ROOT/environment/ZedConfig.cmake
      - $ROOT/hint/ZedConfig.cmake
      - $ROOT/path/ZedConfig.cmake
      - $ROOT/registered/ZedConfig.cmake
      - $ROOT/system/ZedConfig.cmake
      - $ROOT/guess/ZedConfig.cmake
    3.12-4.5:
      - $ROOT/root-variable/ZedConfig.cmake
      - $ROOT/root-environment/ZedConfig.cmake
      - $ROOT/variable/ZedConfig.cmake
      - $ROOT/environment/ZedConfig.cmake
      - $ROOT/hint/ZedConfig.cmake
      - $ROOT/path/ZedConfig.cmake
      - $ROOT/registered/ZedConfig.cmake
      - $ROOT/system/ZedConfig.cmake
      - $ROOT/guess/ZedConfig.cmake
  Zed_CONFIG:
    3.6-3.11: $ROOT/variable/ZedConfig.cmake
    3.12-4.5: $ROOT/root-variable/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-3.11: $ROOT/variable/ZedConfig.cmake
    3.12-4.5: $ROOT/root-variable/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR:
    3.6-3.11: $ROOT/variable
    3.12-4.5: $ROOT/root-variable
  Zed_DIR (cache):
    3.6-3.11: PATH=$ROOT/variable (The directory containing a CMake configuration file for Zed.)
    3.12-4.5: PATH=$ROOT/root-variable (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_ROOT: $ROOT/root-variable
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
