format: 2
recorded:
  linux native: 3.24-4.5 every-patch
  macos darwin-target: 3.24-4.5 every-patch
  windows wine: 3.24-4.5
case: 88e153961c2dc159
step 1:
  Zed_FOUND: YES
step 3:
  YAK_FOUND: YES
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
step 4:
  FOUND: Zed;Yak
  SEEN: FIND_PACKAGE Zed <1.2;QUIET;COMPONENTS;core> quiet= core=;FIND_PACKAGE Yak <> quiet= core=
run:
  result: success
