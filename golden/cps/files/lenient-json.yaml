format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.3-4.5
case: fbdb8654f14faedc
step 1:
  Zed_CONSIDERED_CONFIGS:
    linux, macos: $ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps
    windows: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/b/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS:
    linux, macos: 1//2;2
    windows: 1//2;1//2;2;2
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
