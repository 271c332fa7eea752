format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  linux native ignoring-case: 4.3-4.5
  macos darwin-target: 3.6-4.5 3.19 every-patch
  macos darwin-target ignoring-case: 4.3-4.5
  windows wine: 3.6-4.5
case: 1036e0d3c40b228a
step 1:
  Zed (order):
    3.6-4.2: [$ROOT/a/ZedConfig.cmake]
    linux native 4.3-4.5, macos darwin-target 4.3-4.5, windows 4.3-4.5: [$ROOT/a/cps/Zed.cps, $ROOT/a/ZedConfig.cmake, $ROOT/b/cps/zed.cps]
    linux native ignoring-case, macos darwin-target ignoring-case: [$ROOT/a/cps/Zed.cps, $ROOT/a/ZedConfig.cmake, $ROOT/b/cps/Zed.cps]
  Zed_CONFIG:
    3.6-4.2: $ROOT/a/ZedConfig.cmake
    4.3-4.5: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS:
    3.6-4.2: $ROOT/a/ZedConfig.cmake
    4.3-4.5: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR:
    3.6-4.2: $ROOT/a
    4.3-4.5: $ROOT/a/cps
  Zed_DIR (cache):
    3.6-4.2: PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
    4.3-4.5: PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
