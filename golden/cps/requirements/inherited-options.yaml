format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.3-4.5
case: ef5c6ccf31db3eec
step 2:
  Yak_DIR: $ROOT/b/x
  Yak_DIR (cache): PATH=$ROOT/b/x (The directory containing a CMake configuration file for Yak.)
  Zed_CONFIG: $ROOT/h/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS: $ROOT/h/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/h/cps
  Zed_DIR (cache): PATH=$ROOT/h/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
