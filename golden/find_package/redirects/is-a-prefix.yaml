format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: ef836b42bd686ead
step 2:
  Zed_CONFIG:
    3.6-3.23: $ROOT/a/ZedConfig.cmake
    3.24-4.5: $ROOT/redirects/zed/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-3.23: $ROOT/a/ZedConfig.cmake
    3.24-4.5: $ROOT/redirects/zed/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR:
    3.6-3.23: $ROOT/a
    3.24-4.5: $ROOT/redirects/zed
  Zed_DIR (cache):
    3.6-3.23: PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
    3.24-4.5: PATH=$ROOT/redirects/zed (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
