format: 2
recorded:
  linux native: 3.6-4.5 3.19 4.1.0 4.1.2 every-patch
  macos darwin-target: 3.6-4.5 3.19 4.1.0 4.1.2 every-patch
  windows wine: 3.6-4.5 4.1.0 4.1.2
case: 6963a554165a8349
step 1:
  Zed_CONFIG:
    3.6-3.31: $ROOT/a/y/../x/./ZedConfig.cmake
    4.0-4.5 4.1.0 4.1.2: $ROOT/a/x/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-4.0 4.1.0 4.1.2: $ROOT/a/y/..//x/./ZedConfig.cmake
    4.1-4.5: $ROOT/a/x/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR:
    3.6-3.31: $ROOT/a/y/../x/.
    4.0-4.5 4.1.0 4.1.2: $ROOT/a/x
  Zed_DIR (cache):
    3.6-3.31: PATH=$ROOT/a/y/../x/. (The directory containing a CMake configuration file for Zed.)
    4.0-4.5 4.1.0 4.1.2: PATH=$ROOT/a/x (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
