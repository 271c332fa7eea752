format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.3-4.5
case: b16f39dd78be1987
step 1:
  Zed (order):
    - $ROOT/a/zed/cps/Zed.cps
    - $ROOT/a/zed/cps/1/Zed.cps
    - $ROOT/a/cps/Zed.cps
    - $ROOT/a/ZedConfig.cmake
    - $ROOT/a/lib/cps/Zed.cps
    - $ROOT/b/ZedConfig.cmake
  Zed_CONFIG: $ROOT/a/zed/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS: $ROOT/a/zed/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/zed/cps
  Zed_DIR (cache): PATH=$ROOT/a/zed/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
