format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: f7551c9326c2e72e
step 1:
  NESTED:
    3.6-3.11: ""
    3.12-4.5: $ROOT/own/ZedConfig.cmake;$ROOT/middle/ZedConfig.cmake;$ROOT/outer/ZedConfig.cmake
  Outer_ROOT: $ROOT/changed
step 2:
  Zed_CONSIDERED_CONFIGS:
    3.6-3.11: ""
    3.12-4.5: $ROOT/own/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-3.11: ""
    3.12-4.5: unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
  Zed_ROOT: $ROOT/own
run:
  result: success
