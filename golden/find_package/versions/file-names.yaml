format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: e30f124dc8f15c10
step 1:
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake;$ROOT/b/zed-config.cmake;$ROOT/c/zed-config.cmake
  Zed_CONSIDERED_VERSIONS: dash;camel;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
