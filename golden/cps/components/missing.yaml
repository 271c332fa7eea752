format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  linux native ignoring-case: 4.3-4.5
  macos darwin-target: 4.3-4.5 every-patch
  macos darwin-target ignoring-case: 4.3-4.5
  windows wine: 4.3-4.5
case: 3f91e7c83fb6e0b9
step 1:
  Zed::gui (TYPE): INTERFACE_LIBRARY
  Zed::z (TYPE): INTERFACE_LIBRARY
  Zed_CONFIG: $ROOT/b/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/zed.cps;$ROOT/b/cps/Zed.cps
    windows: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS:
    linux native, macos darwin-target: unknown;unknown
    linux native ignoring-case, macos darwin-target ignoring-case, windows: unknown;unknown;unknown
  Zed_DIR: $ROOT/b/cps
  Zed_DIR (cache): PATH=$ROOT/b/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
