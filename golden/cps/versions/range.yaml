format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  linux native ignoring-case: 4.3-4.5
  macos darwin-target: 4.3-4.5 every-patch
  macos darwin-target ignoring-case: 4.3-4.5
  windows wine: 4.3-4.5
case: 4f6acbc78f501367
step 1:
  Zed (order): [$ROOT/b/cps/Zed.cps, $ROOT/c/cps/Zed.cps]
  Zed_CONFIG: $ROOT/b/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/zed.cps;$ROOT/b/cps/Zed.cps
    windows: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS:
    linux native, macos darwin-target: 2.1;2.0
    linux native ignoring-case, macos darwin-target ignoring-case, windows: 2.1;2.1;2.0
  Zed_DIR: $ROOT/b/cps
  Zed_DIR (cache): PATH=$ROOT/b/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION: 2.0
  Zed_VERSION_COUNT: 2
  Zed_VERSION_MAJOR: 2
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 2:
  Zed (order): [$ROOT/c/cps/Zed.cps]
  Zed_CONFIG: $ROOT/c/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/b/cps/Zed.cps;$ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/c/cps/Zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/b/cps/Zed.cps;$ROOT/b/cps/zed.cps;$ROOT/a/cps/Zed.cps;$ROOT/a/cps/zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/b/cps/zed.cps;$ROOT/c/cps/Zed.cps
    windows: $ROOT/b/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/a/cps/Zed.cps;$ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/c/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS:
    linux native, macos darwin-target: 2.0;2.1;2.0;1.9
    linux native ignoring-case, macos darwin-target ignoring-case, windows: 2.0;2.0;2.1;2.1;2.0;2.0;1.9
  Zed_DIR: $ROOT/c/cps
  Zed_DIR (cache): PATH=$ROOT/c/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION: 1.9
  Zed_VERSION_COUNT: 2
  Zed_VERSION_MAJOR: 1
  Zed_VERSION_MINOR: 9
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
