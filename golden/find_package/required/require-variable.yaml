format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 6aed977d0488a5bc
step 1:
  SEEN:
    3.6-3.21: ""
    3.22-4.5: 1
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
step 3:
  Zed_CONSIDERED_CONFIGS:
    3.6-3.21: ""
  Zed_CONSIDERED_VERSIONS:
    3.6-3.21: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.6-3.21: 0
run:
  diagnostics:
    3.22-4.5: [warning at step 2, error at step 3]
  result:
    3.6-3.21: success
    3.22-4.5: error before the end of step 3
