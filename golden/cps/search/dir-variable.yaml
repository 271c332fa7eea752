format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  linux native ignoring-case: 4.3-4.5
  macos darwin-target: 4.3-4.5 every-patch
  macos darwin-target ignoring-case: 4.3-4.5
  windows wine: 4.3-4.5
case: 113b17edd902fa19
step 1:
  Zed_CONFIG:
    linux native, macos darwin-target, windows: $ROOT/a/zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/a/Zed.cps
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target, windows: $ROOT/a/zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/a/Zed.cps
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): UNINITIALIZED=$ROOT/a (No help, variable specified on the command line.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
