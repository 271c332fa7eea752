format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 5ca2874cc6b37c76
step 1:
  Zed_CONFIG:
    3.6-3.18: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-3.18: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-3.18: 1.3
  Zed_DIR:
    3.6-3.18: $ROOT/a
  Zed_DIR (cache):
    3.6-3.18: PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FIND_VERSION_COMPLETE:
    3.6-3.18: 1.2-rc
  Zed_FOUND:
    3.6-3.18: 1
  Zed_VERSION:
    3.6-3.18: 1.3
  Zed_VERSION_COUNT:
    3.6-3.18: 2
  Zed_VERSION_MAJOR:
    3.6-3.18: 1
  Zed_VERSION_MINOR:
    3.6-3.18: 3
  Zed_VERSION_PATCH:
    3.6-3.18: 0
  Zed_VERSION_TWEAK:
    3.6-3.18: 0
run:
  diagnostics:
    3.19-4.5: ["error at $ROOT/m/FindZed.cmake:3"]
  result:
    3.6-3.18: success
    3.19-4.5: error
