format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 1011030203f985c0
step 1:
  Zed_CONFIG:
    3.15-4.5: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.15-4.5: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.15-4.5: unknown
  Zed_DIR:
    3.15-4.5: $ROOT/a
  Zed_DIR (cache):
    3.15-4.5: PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.15-4.5: 1
  Zed_VERSION_COUNT:
    3.15-4.5: 0
  Zed_VERSION_MAJOR:
    3.15-4.5: 0
  Zed_VERSION_MINOR:
    3.15-4.5: 0
  Zed_VERSION_PATCH:
    3.15-4.5: 0
  Zed_VERSION_TWEAK:
    3.15-4.5: 0
run:
  diagnostics:
    3.6-3.14: [error at step 1]
  result:
    3.6-3.14: error
    3.15-4.5: success
