format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 35e1d8060e1d771a
step 2:
  Zed_CONFIG: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/
  Zed_DIR (cache): STRING=$ROOT/a/ (mine)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 3:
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
  result: success
