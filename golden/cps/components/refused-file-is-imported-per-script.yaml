format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  linux native ignoring-case: 4.3-4.5
  macos darwin-target: 4.3-4.5 every-patch
  macos darwin-target ignoring-case: 4.3-4.5
  windows wine: 4.3-4.5
case: d33ddd54a4f39601
step 1:
  Zed::z (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/a/cps/i
  Zed::z (TYPE): INTERFACE_LIBRARY
  Zed_CONFIG: $ROOT/b/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/a/cps/Zed.cps;$ROOT/b/ZedConfig.cmake
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/zed.cps;$ROOT/b/ZedConfig.cmake
    windows: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/Zed.cps;$ROOT/b/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    linux native, macos darwin-target: unknown;unknown
    linux native ignoring-case, macos darwin-target ignoring-case, windows: unknown;unknown;unknown
  Zed_DIR: $ROOT/b
  Zed_DIR (cache): PATH=$ROOT/b (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 3:
  Zed_CONFIG: $ROOT/c/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/a/cps/Zed.cps;$ROOT/c/ZedConfig.cmake
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/zed.cps;$ROOT/c/ZedConfig.cmake
    windows: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/Zed.cps;$ROOT/c/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    linux native, macos darwin-target: unknown;unknown
    linux native ignoring-case, macos darwin-target ignoring-case, windows: unknown;unknown;unknown
  Zed_DIR: $ROOT/c
  Zed_DIR (cache): PATH=$ROOT/c (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  diagnostics: [error at step 3]
  result: error
