format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.3-4.5
case: 4c719aa22fb0e136
step 1:
  Yak_CONFIG: $ROOT/a/YakConfig.cmake
  Yak_CONSIDERED_CONFIGS: $ROOT/a/YakConfig.cmake
  Yak_CONSIDERED_VERSIONS: unknown
  Yak_DIR: $ROOT/a
  Yak_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Yak.)
  Yak_FOUND: 1
  Yak_VERSION_COUNT: 0
  Yak_VERSION_MAJOR: 0
  Yak_VERSION_MINOR: 0
  Yak_VERSION_PATCH: 0
  Yak_VERSION_TWEAK: 0
  Zed::z (TYPE): INTERFACE_LIBRARY
run:
  result: success
