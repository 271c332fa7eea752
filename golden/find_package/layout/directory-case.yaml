format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  linux native ignoring-case: 3.6-4.5
  macos darwin-target: 3.6-4.5 3.19 every-patch
  macos darwin-target ignoring-case: 3.6-4.5
  windows wine: 3.6-4.5 4.1.0
case: f7690420b190d245
step 1:
  Zed_CONSIDERED_CONFIGS:
    linux native, macos darwin-target: $ROOT/a/zED-x/ZedConfig.cmake;$ROOT/b/CMAKE/ZedConfig.cmake;$ROOT/e/share/ZED/cMake/ZedConfig.cmake
    linux native ignoring-case, macos darwin-target ignoring-case, windows 3.6-4.0 4.1.0: $ROOT/a/zED-x/ZedConfig.cmake;$ROOT/b/CMAKE/ZedConfig.cmake;$ROOT/c/lib/cmake/Zed/ZedConfig.cmake;$ROOT/d/lib/Zed/ZedConfig.cmake;$ROOT/e/share/ZED/cMake/ZedConfig.cmake
    windows 4.1-4.5: $ROOT/a/zED-x/ZedConfig.cmake;$ROOT/b/CMAKE/ZedConfig.cmake;$ROOT/c/lib/CMake/Zed/ZedConfig.cmake;$ROOT/d/LIB/Zed/ZedConfig.cmake;$ROOT/e/share/ZED/cMake/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    linux native, macos darwin-target: unknown;unknown;unknown
    linux native ignoring-case, macos darwin-target ignoring-case, windows: unknown;unknown;unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 2:
  Zed (order):
    linux native, macos darwin-target:
      - $ROOT/a/zED-x/ZedConfig.cmake
      - $ROOT/b/CMAKE/ZedConfig.cmake
      - $ROOT/e/share/ZED/cMake/ZedConfig.cmake
    linux native ignoring-case, macos darwin-target ignoring-case, windows 3.6-3.31:
      - $ROOT/a/zED-x/ZedConfig.cmake
      - $ROOT/b/CMAKE/ZedConfig.cmake
      - $ROOT/c/lib/cmake/Zed/ZedConfig.cmake
      - $ROOT/d/lib/Zed/ZedConfig.cmake
      - $ROOT/e/share/ZED/cMake/ZedConfig.cmake
    windows 4.0-4.5 4.1.0:
      - $ROOT/a/zED-x/ZedConfig.cmake
      - $ROOT/b/CMAKE/ZedConfig.cmake
      - $ROOT/c/lib/CMake/Zed/ZedConfig.cmake
      - $ROOT/d/LIB/Zed/ZedConfig.cmake
      - $ROOT/e/share/ZED/cMake/ZedConfig.cmake
  Zed_CONFIG: $ROOT/a/zED-x/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/zED-x/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/zED-x
  Zed_DIR (cache): PATH=$ROOT/a/zED-x (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
