format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  linux native ignoring-case: 3.6-4.5
  macos darwin-target: 3.6-4.5 3.19 every-patch
  macos darwin-target ignoring-case: 3.6-4.5
  windows wine: 3.6-4.5 4.1.0
case: 7a413bf36c964476
step 1:
  Zed_CONFIG:
    linux native, macos darwin-target: $ROOT/c/ZedConfig.cmake
    linux native ignoring-case, macos darwin-target ignoring-case, windows 3.6-3.31: $ROOT/a/ZedConfig.cmake
    windows 4.0-4.5 4.1.0: $ROOT/a/zedconfig.cmake
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/c/ZedConfig.cmake
    linux native ignoring-case, macos darwin-target ignoring-case, windows 3.6-4.0 4.1.0: $ROOT/a/ZedConfig.cmake
    windows 4.1-4.5: $ROOT/a/zedconfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR:
    linux native, macos darwin-target: $ROOT/c
    linux native ignoring-case, macos darwin-target ignoring-case, windows: $ROOT/a
  Zed_DIR (cache):
    linux native, macos darwin-target: PATH=$ROOT/c (The directory containing a CMake configuration file for Zed.)
    linux native ignoring-case, macos darwin-target ignoring-case, windows: PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
