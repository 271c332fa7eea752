format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 3b2d935538bde1c7
step 1:
  Zed_CONFIG: $ROOT/a/lib/cmake/zed/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/lib/cmake/zed/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/lib/cmake/zed
  Zed_DIR (cache): PATH=$ROOT/a/lib/cmake/zed (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 2:
  Yak_CONFIG: $ROOT/b/YakConfig.cmake
  Yak_CONSIDERED_CONFIGS: $ROOT/b/YakConfig.cmake
  Yak_CONSIDERED_VERSIONS: unknown
  Yak_DIR: $ROOT/b
  Yak_DIR (cache): PATH=$ROOT/b (The directory containing a CMake configuration file for Yak.)
  Yak_FOUND: 1
  Yak_VERSION_COUNT: 0
  Yak_VERSION_MAJOR: 0
  Yak_VERSION_MINOR: 0
  Yak_VERSION_PATCH: 0
  Yak_VERSION_TWEAK: 0
step 3:
  Elk_CONSIDERED_CONFIGS: ""
  Elk_CONSIDERED_VERSIONS: ""
  Elk_DIR: Elk_DIR-NOTFOUND
  Elk_DIR (cache): PATH=Elk_DIR-NOTFOUND (The directory containing a CMake configuration file for Elk.)
  Elk_FOUND: 0
run:
  result: success
