format: 2
recorded:
  linux native: 3.27-4.5 every-patch
  macos darwin-target: 3.27-4.5 every-patch
  windows wine: 3.27-4.5
case: 0de8ca7828b60b8b
step 1:
  ZED_ROOT: $ROOT/v
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 3:
  ZED_ROOT: $ROOT/v
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
