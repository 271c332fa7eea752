format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.3-4.5
case: d0f5ad93a4a4e601
step 1:
  Zed_CONSIDERED_CONFIGS:
    linux, macos: $ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/c/cps/Zed.cps;$ROOT/d/cps/Zed.cps;$ROOT/e/cps/Zed.cps;$ROOT/f/cps/Zed.cps;$ROOT/g/cps/Zed.cps;$ROOT/h/cps/Zed.cps
    windows: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/c/cps/Zed.cps;$ROOT/c/cps/Zed.cps;$ROOT/d/cps/Zed.cps;$ROOT/d/cps/Zed.cps;$ROOT/e/cps/Zed.cps;$ROOT/e/cps/Zed.cps;$ROOT/f/cps/Zed.cps;$ROOT/f/cps/Zed.cps;$ROOT/g/cps/Zed.cps;$ROOT/g/cps/Zed.cps;$ROOT/h/cps/Zed.cps;$ROOT/h/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS:
    linux, macos: 0.0;unknown;unknown;unknown;unknown;unknown;0.6;0.7
    windows: 0.0;0.0;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;0.6;0.6;0.7;0.7
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
