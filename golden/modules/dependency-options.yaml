format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: ac4661b3b7959a40
step 1:
  SEEN:
    3.9-4.5: a
  Zed_CONFIG:
    3.9-4.5: $ROOT/Zed/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.9-4.5: $ROOT/Zed/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.9-4.5: unknown
  Zed_DIR: $ROOT/Zed
  Zed_DIR (cache): PATH=$ROOT/Zed (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.9-4.5: 1
  Zed_VERSION_COUNT:
    3.9-4.5: 0
  Zed_VERSION_MAJOR:
    3.9-4.5: 0
  Zed_VERSION_MINOR:
    3.9-4.5: 0
  Zed_VERSION_PATCH:
    3.9-4.5: 0
  Zed_VERSION_TWEAK:
    3.9-4.5: 0
run:
  diagnostics:
    3.6-3.8: ["error at $ROOT/Zed/ZedConfig.cmake:2"]
  result:
    3.6-3.8: error before the end of step 1
    3.9-4.5: success
