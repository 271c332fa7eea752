format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  linux native ignoring-case: 4.3-4.5
  macos darwin-target: 4.3-4.5 every-patch
  macos darwin-target ignoring-case: 4.3-4.5
  windows wine: 4.3-4.5
case: 1df4c7e64ea9f887
step 1:
  Zed::z (TYPE): INTERFACE_LIBRARY
  Zed_CONFIG: $ROOT/b/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/a/cps/Zed.cps;$ROOT/b/ZedConfig.cmake
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/zed.cps;$ROOT/b/ZedConfig.cmake
    windows: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/Zed.cps;$ROOT/b/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    linux native, macos darwin-target: 3;unknown
    linux native ignoring-case, macos darwin-target ignoring-case, windows: 3;3;unknown
  Zed_DIR: $ROOT/b
  Zed_DIR (cache): PATH=$ROOT/b (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
