format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  linux native ignoring-case: 4.3-4.5
  macos darwin-target: 4.3-4.5 every-patch
  macos darwin-target ignoring-case: 4.3-4.5
  windows wine: 4.3-4.5
case: 88bd73e9d0fcb440
step 1:
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/a/cps/zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/zed.cps
    windows: $ROOT/a/cps/zed.cps;(unspecified)
  Zed_CONSIDERED_VERSIONS:
    linux native, macos darwin-target: unknown
    linux native ignoring-case, macos darwin-target ignoring-case: unknown;unknown
    windows: unknown;(unspecified)
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 2:
  Zed_CONFIG: $ROOT/a/cps/Elk.cps
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/a/cps/Yak.cps;$ROOT/a/cps/Elk.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/a/cps/Yak.cps;$ROOT/a/cps/yak.cps;$ROOT/a/cps/Elk.cps
    windows: $ROOT/a/cps/Yak.cps;$ROOT/a/cps/Yak.cps;$ROOT/a/cps/Elk.cps
  Zed_CONSIDERED_VERSIONS:
    linux native, macos darwin-target: unknown;3
    linux native ignoring-case, macos darwin-target ignoring-case, windows: unknown;unknown;3
  Zed_DIR: $ROOT/a/cps
  Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION: 3
  Zed_VERSION_COUNT: 1
  Zed_VERSION_MAJOR: 3
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  diagnostics: [warning at step 1]
  result: success
