format: 2
recorded:
  linux native: 4.0-4.5 every-patch
  macos darwin-target: 4.0-4.5 every-patch
  windows wine: 4.5
case: 4eee304fac35c158
step 1:
  Zed_CONSIDERED_CONFIGS:
    linux, macos: $ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/c/cps/Zed.cps;$ROOT/d/cps/Zed.cps;$ROOT/e/cps/Zed.cps;$ROOT/f/cps/Zed.cps;$ROOT/g/cps/Zed.cps
    windows: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/c/cps/Zed.cps;$ROOT/c/cps/Zed.cps;$ROOT/d/cps/Zed.cps;$ROOT/d/cps/Zed.cps;$ROOT/e/cps/Zed.cps;$ROOT/e/cps/Zed.cps;$ROOT/f/cps/Zed.cps;$ROOT/f/cps/Zed.cps;$ROOT/g/cps/Zed.cps;$ROOT/g/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS:
    4.0-4.2: unknown;0.1;0.2;0.3;0.4;unknown;unknown
    4.3-4.4: unknown;0.1;0.2;unknown;unknown;unknown;unknown
    linux 4.5, macos 4.5: unknown;0.1;0.2;0.3;unknown;unknown;unknown
    windows: unknown;unknown;0.1;0.1;0.2;0.2;0.3;0.3;unknown;unknown;unknown;unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  diagnostics:
    4.0-4.2: [author warning at step 1]
  result: success
