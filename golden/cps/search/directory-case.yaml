format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.5
case: b86598f781a6f627
step 1:
  Zed_CONSIDERED_CONFIGS:
    linux, macos: $ROOT/a/ZED/CPS/Zed.cps;$ROOT/a/Cps/Zed.cps;$ROOT/a/share/cps/ZED/Zed.cps
    windows: $ROOT/a/ZED/CPS/Zed.cps;$ROOT/a/ZED/CPS/Zed.cps;$ROOT/a/Cps/Zed.cps;$ROOT/a/Cps/Zed.cps;$ROOT/a/share/cps/ZED/Zed.cps;$ROOT/a/share/cps/ZED/Zed.cps;$ROOT/a/lib/CPS/Zed.cps;$ROOT/a/lib/CPS/Zed.cps;$ROOT/a/share/cps/ZED.cps;$ROOT/a/share/cps/ZED.cps
  Zed_CONSIDERED_VERSIONS:
    linux, macos: unknown;unknown;unknown
    windows: unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
