format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  linux native ignoring-case: 4.3-4.5
  macos darwin-target: 4.3-4.5 every-patch
  macos darwin-target ignoring-case: 4.3-4.5
case: c1c80fb9e8fdbac1
step 2:
  Zed::c14 (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/a/include
  Zed::c14 (TYPE): INTERFACE_LIBRARY
  Zed_CONFIG:
    linux native, macos darwin-target: $ROOT/b/l/cps/zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/b/l/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/b/l/cps/zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/b/l/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: 1.2
  Zed_DIR: $ROOT/b/l/cps
  Zed_DIR (cache): PATH=$ROOT/b/l/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION: 1.2
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 4:
  Zed_CONFIG:
    linux native, macos darwin-target: $ROOT/c/cps/zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/c/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/c/cps/zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/c/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: 1.2
  Zed_DIR: $ROOT/b/l/cps
  Zed_DIR (cache): PATH=$ROOT/b/l/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION: 1.2
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 5:
  Zed_CONFIG:
    linux native, macos darwin-target: $ROOT/c/cps/zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/c/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/c/cps/zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/c/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: 1.2
  Zed_DIR: $ROOT/b/l/cps
  Zed_DIR (cache): PATH=$ROOT/b/l/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION: 1.2
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  diagnostics: [error at step 4, error at step 5]
  result: error
