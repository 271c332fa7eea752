format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 9862dcb933f5ff6d
step 1:
  Zed_CONSIDERED_CONFIGS: $ROOT/a/zed/ZedConfig.cmake;$ROOT/a/zed/ZedConfig.cmake;$ROOT/a/zed/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: 1.0;1.0;1.0
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
