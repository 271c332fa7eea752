format: 2
recorded:
  linux native: 3.7-4.5 3.19 every-patch
  macos darwin-target: 3.7-4.5 3.19 every-patch
  windows wine: 3.7-4.5
case: 4fa160f77be23f0a
step 1:
  Zed_CONSIDERED_CONFIGS:
    3.7-3.31: $ROOT/a/yak-1/ZedConfig.cmake;$ROOT/a/zed-1/ZedConfig.cmake;$ROOT/a/zedx/ZedConfig.cmake;$ROOT/a/zedx/ZedConfig.cmake
    4.0-4.5: $ROOT/a/yak-1/ZedConfig.cmake;$ROOT/a/zed-1/ZedConfig.cmake;$ROOT/a/zedx/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.7-3.31: unknown;unknown;unknown;unknown
    4.0-4.5: unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
