format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  linux native ignoring-case: 4.3-4.5
  macos darwin-target: 4.3-4.5 every-patch
  macos darwin-target ignoring-case: 4.3-4.5
  windows wine: 4.3-4.5
case: d0f5ad93a4a4e601
step 1:
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/c/cps/Zed.cps;$ROOT/d/cps/Zed.cps;$ROOT/e/cps/Zed.cps;$ROOT/f/cps/Zed.cps;$ROOT/g/cps/Zed.cps;$ROOT/h/cps/Zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/b/cps/zed.cps;$ROOT/c/cps/Zed.cps;$ROOT/c/cps/zed.cps;$ROOT/d/cps/Zed.cps;$ROOT/d/cps/zed.cps;$ROOT/e/cps/Zed.cps;$ROOT/e/cps/zed.cps;$ROOT/f/cps/Zed.cps;$ROOT/f/cps/zed.cps;$ROOT/g/cps/Zed.cps;$ROOT/g/cps/zed.cps;$ROOT/h/cps/Zed.cps;$ROOT/h/cps/zed.cps
    windows: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/c/cps/Zed.cps;$ROOT/c/cps/Zed.cps;$ROOT/d/cps/Zed.cps;$ROOT/d/cps/Zed.cps;$ROOT/e/cps/Zed.cps;$ROOT/e/cps/Zed.cps;$ROOT/f/cps/Zed.cps;$ROOT/f/cps/Zed.cps;$ROOT/g/cps/Zed.cps;$ROOT/g/cps/Zed.cps;$ROOT/h/cps/Zed.cps;$ROOT/h/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS:
    linux native, macos darwin-target: 0.0;unknown;unknown;unknown;unknown;unknown;0.6;0.7
    linux native ignoring-case, macos darwin-target ignoring-case, windows: 0.0;0.0;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;0.6;0.6;0.7;0.7
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
