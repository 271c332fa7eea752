format: 2
recorded:
  linux native: 3.12-4.5 3.19 every-patch
  macos darwin-target: 3.12-4.5 3.19 every-patch
  windows wine: 3.12-4.5
case: e59f8d1ae517832b
step 1:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
  Zed_ROOT: $ROOT/v
step 2:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
  Zed_ROOT: $ROOT/v
step 3:
  Yak_CONSIDERED_CONFIGS: ""
  Yak_CONSIDERED_VERSIONS: ""
  Yak_DIR: Yak_DIR-NOTFOUND
  Yak_DIR (cache): PATH=Yak_DIR-NOTFOUND (The directory containing a CMake configuration file for Yak.)
  Yak_FOUND: 0
step 4:
  Elk_CONSIDERED_CONFIGS: ""
  Elk_CONSIDERED_VERSIONS: ""
  Elk_DIR: Elk_DIR-NOTFOUND
  Elk_DIR (cache): PATH=Elk_DIR-NOTFOUND (The directory containing a CMake configuration file for Elk.)
  Elk_FOUND: 0
  Elk_ROOT: ""
step 6:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
  Zed_ROOT: $ROOT/v
step 8:
  Zed_CONFIG: $ROOT/v/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/v/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/v
  Zed_DIR (cache): PATH=$ROOT/v (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_ROOT: $ROOT/v
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  diagnostics:
    3.12-3.19: [author warning at step 1, author warning at step 3]
    3.20-4.5:
      - author warning at step 1
      - author warning at step 3
      - deprecation warning at step 5
  result: success
