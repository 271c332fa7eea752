format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  linux native ignoring-case: 4.3-4.5
  macos darwin-target: 4.3-4.5 every-patch
  macos darwin-target ignoring-case: 4.3-4.5
case: 90a1e62bd5d2f0fd
step 2:
  Zed::c24 (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/a/include
  Zed::c24 (TYPE): INTERFACE_LIBRARY
  Zed_CONFIG:
    linux native, macos darwin-target: $ROOT/t$ROOT/c/cps/zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/t$ROOT/c/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/t$ROOT/c/cps/zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/t$ROOT/c/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/t$ROOT/c/cps
  Zed_DIR (cache): PATH=$ROOT/t$ROOT/c/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 4:
  Zed_CONFIG:
    linux native, macos darwin-target: $ROOT/r$ROOT/c/cps/zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/r$ROOT/c/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/r$ROOT/c/cps/zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/r$ROOT/c/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/r$ROOT/c/cps
  Zed_DIR (cache): PATH=$ROOT/r$ROOT/c/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  diagnostics: ["error at $ROOT/scripts/FindZed.cmake:1"]
  result: error
