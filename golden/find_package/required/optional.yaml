format: 2
recorded:
  linux native: 4.1-4.5 every-patch
  macos darwin-target: 4.1-4.5 every-patch
  windows wine: 4.1-4.5
case: 523d39a59f2cc384
step 2:
  SEEN: core 1 <>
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
  Yak_CONSIDERED_CONFIGS: $ROOT/a/YakConfig.cmake;$ROOT/a/YakConfig.cmake
  Yak_CONSIDERED_VERSIONS: unknown;unknown
  Yak_DIR: Yak_DIR-NOTFOUND
  Yak_DIR (cache): PATH=Yak_DIR-NOTFOUND (The directory containing a CMake configuration file for Yak.)
  Yak_FOUND: 0
  Yak_VERSION_COUNT: 0
  Yak_VERSION_MAJOR: 0
  Yak_VERSION_MINOR: 0
  Yak_VERSION_PATCH: 0
  Yak_VERSION_TWEAK: 0
step 4:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 5:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
