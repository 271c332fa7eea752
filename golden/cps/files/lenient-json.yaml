format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  linux native ignoring-case: 4.3-4.5
  macos darwin-target: 4.3-4.5 every-patch
  macos darwin-target ignoring-case: 4.3-4.5
  windows wine: 4.3-4.5
case: fbdb8654f14faedc
step 1:
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/b/cps/zed.cps
    windows: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/b/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS:
    linux native, macos darwin-target: 1//2;2
    linux native ignoring-case, macos darwin-target ignoring-case, windows: 1//2;1//2;2;2
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
