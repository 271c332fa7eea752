format: 1
recorded:
  linux native: 3.27-4.5
  macos darwin-target: 3.27-4.5
step 1:
  ZED_ROOT: $ROOT/v
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 2:
  ZED_ROOT: $ROOT/v
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 3:
  Yak_CONSIDERED_CONFIGS: ""
  Yak_CONSIDERED_VERSIONS: ""
  Yak_DIR: Yak_DIR-NOTFOUND
  Yak_DIR (cache): PATH=Yak_DIR-NOTFOUND (The directory containing a CMake configuration file for Yak.)
  Yak_FOUND: 0
step 4:
  ELK_ROOT: same
  Elk_CONSIDERED_CONFIGS: ""
  Elk_CONSIDERED_VERSIONS: ""
  Elk_DIR: Elk_DIR-NOTFOUND
  Elk_DIR (cache): PATH=Elk_DIR-NOTFOUND (The directory containing a CMake configuration file for Elk.)
  Elk_FOUND: 0
  Elk_ROOT: same
step 5:
  GNU_CONSIDERED_CONFIGS: ""
  GNU_CONSIDERED_VERSIONS: ""
  GNU_DIR: GNU_DIR-NOTFOUND
  GNU_DIR (cache): PATH=GNU_DIR-NOTFOUND (The directory containing a CMake configuration file for GNU.)
  GNU_FOUND: 0
  GNU_ROOT: own
step 7:
  ZED_ROOT: $ROOT/v
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 9:
  ZED_ROOT: $ROOT/v
  Zed_CONFIG: $ROOT/v/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/v/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/v
  Zed_DIR (cache): PATH=$ROOT/v (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  diagnostics:
    3.27-4.2: [author warning at step 1, author warning at step 3]
    4.3-4.5:
      - author warning at step 1
      - author warning at step 3
      - deprecation warning at step 6
  result: success
