format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 2b8dc5b237a99fe1
step 2:
  CMAKE_FIND_REQUIRED: ON
  SEEN:
    3.6-4.0: required= default=ON
    4.1-4.5: required=1 default=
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
    3.6-4.0: ""
  Zed_CONSIDERED_VERSIONS:
    3.6-4.0: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.6-4.0: 0
run:
  diagnostics:
    4.1-4.5: [error at step 3]
  result:
    3.6-4.0: success
    4.1-4.5: error before the end of step 3
