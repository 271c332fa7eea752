format: 2
recorded:
  linux native: 4.0-4.5 every-patch
  linux native ignoring-case: 4.0-4.5
  macos darwin-target: 4.0-4.5 every-patch
  macos darwin-target ignoring-case: 4.0-4.5
  windows wine: 4.0-4.5 4.1.0
case: 4eee304fac35c158
step 1:
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/c/cps/Zed.cps;$ROOT/d/cps/Zed.cps;$ROOT/e/cps/Zed.cps;$ROOT/f/cps/Zed.cps;$ROOT/g/cps/Zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case, windows 4.0 4.1.0: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/b/cps/zed.cps;$ROOT/c/cps/Zed.cps;$ROOT/c/cps/zed.cps;$ROOT/d/cps/Zed.cps;$ROOT/d/cps/zed.cps;$ROOT/e/cps/Zed.cps;$ROOT/e/cps/zed.cps;$ROOT/f/cps/Zed.cps;$ROOT/f/cps/zed.cps;$ROOT/g/cps/Zed.cps;$ROOT/g/cps/zed.cps
    windows 4.1-4.5: $ROOT/a/cps/Zed.cps;$ROOT/a/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/b/cps/Zed.cps;$ROOT/c/cps/Zed.cps;$ROOT/c/cps/Zed.cps;$ROOT/d/cps/Zed.cps;$ROOT/d/cps/Zed.cps;$ROOT/e/cps/Zed.cps;$ROOT/e/cps/Zed.cps;$ROOT/f/cps/Zed.cps;$ROOT/f/cps/Zed.cps;$ROOT/g/cps/Zed.cps;$ROOT/g/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS:
    linux native 4.0-4.2, macos darwin-target 4.0-4.2: unknown;0.1;0.2;0.3;0.4;unknown;unknown
    linux native 4.3-4.4, macos darwin-target 4.3-4.4: unknown;0.1;0.2;unknown;unknown;unknown;unknown
    linux native 4.5, macos darwin-target 4.5: unknown;0.1;0.2;0.3;unknown;unknown;unknown
    linux native ignoring-case 4.0-4.2, macos darwin-target ignoring-case 4.0-4.2, windows 4.0-4.2 4.1.0: unknown;unknown;0.1;0.1;0.2;0.2;0.3;0.3;0.4;0.4;unknown;unknown;unknown;unknown
    linux native ignoring-case 4.3-4.4, macos darwin-target ignoring-case 4.3-4.4, windows 4.3-4.4: unknown;unknown;0.1;0.1;0.2;0.2;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown
    linux native ignoring-case 4.5, macos darwin-target ignoring-case 4.5, windows 4.5: unknown;unknown;0.1;0.1;0.2;0.2;0.3;0.3;unknown;unknown;unknown;unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  diagnostics:
    4.0-4.2 4.1.0: [author warning at step 1]
  result: success
