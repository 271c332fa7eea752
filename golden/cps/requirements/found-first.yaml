format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  linux native ignoring-case: 4.3-4.5
  macos darwin-target: 4.3-4.5 every-patch
  macos darwin-target ignoring-case: 4.3-4.5
  windows wine: 4.3-4.5
case: ec08940047313090
step 2:
  Yak::y (TYPE): INTERFACE_LIBRARY
  Yak_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/a/cps/Yak.cps;$ROOT/b/cps/Yak.cps;$ROOT/c/cps/Yak.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/a/cps/Yak.cps;$ROOT/a/cps/yak.cps;$ROOT/b/cps/Yak.cps;$ROOT/b/cps/yak.cps;$ROOT/c/cps/Yak.cps
    windows: $ROOT/a/cps/Yak.cps;$ROOT/a/cps/Yak.cps;$ROOT/b/cps/Yak.cps;$ROOT/b/cps/Yak.cps;$ROOT/c/cps/Yak.cps
  Yak_DIR: $ROOT/c/cps
  Yak_DIR (cache): PATH=$ROOT/c/cps (The directory containing a CMake configuration file for Yak.)
  Yak_VERSION: 2
  Zed::z (INTERFACE_LINK_LIBRARIES): Yak::y
  Zed::z (TYPE): INTERFACE_LIBRARY
  Zed_CONFIG: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/cps
  Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
