format: 2
recorded:
  linux native: 4.1-4.5 every-patch
  macos darwin-target: 4.1-4.5 every-patch
  windows wine: 4.1-4.5
case: 8bc33fed6d1d3e9a
step 2:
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
run:
  diagnostics: [warning at step 2, error at step 4]
  result: error
