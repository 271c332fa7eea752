format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  linux native ignoring-case: 4.3-4.5
  macos darwin-target: 4.3-4.5 every-patch
  macos darwin-target ignoring-case: 4.3-4.5
  windows wine: 4.3-4.5
case: b86598f781a6f627
step 1:
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/a/ZED/CPS/Zed.cps;$ROOT/a/Cps/Zed.cps;$ROOT/a/share/cps/ZED/Zed.cps
    linux native ignoring-case, macos darwin-target ignoring-case: $ROOT/a/ZED/CPS/Zed.cps;$ROOT/a/ZED/CPS/zed.cps;$ROOT/a/Cps/Zed.cps;$ROOT/a/Cps/zed.cps;$ROOT/a/share/cps/ZED/Zed.cps;$ROOT/a/share/cps/ZED/zed.cps;$ROOT/a/lib/cps/Zed.cps;$ROOT/a/lib/cps/zed.cps;$ROOT/a/share/cps/Zed.cps;$ROOT/a/share/cps/zed.cps
    windows: $ROOT/a/ZED/CPS/Zed.cps;$ROOT/a/ZED/CPS/Zed.cps;$ROOT/a/Cps/Zed.cps;$ROOT/a/Cps/Zed.cps;$ROOT/a/share/cps/ZED/Zed.cps;$ROOT/a/share/cps/ZED/Zed.cps;$ROOT/a/lib/CPS/Zed.cps;$ROOT/a/lib/CPS/Zed.cps;$ROOT/a/share/cps/ZED.cps;$ROOT/a/share/cps/ZED.cps
  Zed_CONSIDERED_VERSIONS:
    linux native, macos darwin-target: unknown;unknown;unknown
    linux native ignoring-case, macos darwin-target ignoring-case, windows: unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
