format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 078976b20f3a05f1
step 1:
  Zed_CONSIDERED_CONFIGS:
    3.6-3.31: $ROOT/a/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake;$ROOT/c/xbin/ZedConfig.cmake;$ROOT/d/ZedConfig.cmake;$ROOT/e/Bin/ZedConfig.cmake;$ROOT/f/bin/ZedConfig.cmake
    4.0-4.5: $ROOT/a/ZedConfig.cmake;$ROOT/b/ZedConfig.cmake;$ROOT/c/xbin/ZedConfig.cmake;$ROOT/d/ZedConfig.cmake;$ROOT/e/Bin/ZedConfig.cmake;$ROOT/f/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown;unknown;unknown;unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
