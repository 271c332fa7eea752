format: 2
recorded:
  linux native: 4.2-4.5 every-patch
  macos darwin-target: 4.2-4.5 every-patch
  windows wine: 4.2-4.5
case: fbb819787cbd4c4f
step 1:
  Zed (order):
    - $ROOT/a/zed-1.10/ZedConfig.cmake
    - $ROOT/a/zed-1.9/ZedConfig.cmake
    - $ROOT/a/zed-1.2/ZedConfig.cmake
    - $ROOT/a/share/zed-2.0/ZedConfig.cmake
  Zed_CONFIG: $ROOT/a/zed-1.10/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/zed-1.10/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/zed-1.10
  Zed_DIR (cache): PATH=$ROOT/a/zed-1.10 (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
