format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 239dfceaed0d6731
step 1:
  Zed_CONSIDERED_CONFIGS:
    3.6-3.22: $ROOT/a/zed/ZedConfig.cmake;$ROOT/c/zed/ZedConfig.cmake;$ROOT/b/zed/ZedConfig.cmake;$ROOT/d/zed/ZedConfig.cmake
    3.23-4.5: $ROOT/c/zed/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-3.22: unknown;unknown;unknown;unknown
    3.23-4.5: unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
