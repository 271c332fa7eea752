format: 2
recorded:
  linux native: 3.27-4.5 every-patch
  macos darwin-target: 3.27-4.5 every-patch
  windows wine: 3.27-4.5
case: e51ae8ebf48eb143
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
  Yak_CONFIG:
    windows: $ROOT/e/YakConfig.cmake
  Yak_CONSIDERED_CONFIGS:
    linux, macos: ""
    windows: $ROOT/e/YakConfig.cmake
  Yak_CONSIDERED_VERSIONS:
    linux, macos: ""
    windows: unknown
  Yak_DIR:
    linux, macos: Yak_DIR-NOTFOUND
    windows: $ROOT/e
  Yak_DIR (cache):
    linux, macos: PATH=Yak_DIR-NOTFOUND (The directory containing a CMake configuration file for Yak.)
    windows: PATH=$ROOT/e (The directory containing a CMake configuration file for Yak.)
  Yak_FOUND:
    linux, macos: 0
    windows: 1
  Yak_VERSION_COUNT:
    windows: 0
  Yak_VERSION_MAJOR:
    windows: 0
  Yak_VERSION_MINOR:
    windows: 0
  Yak_VERSION_PATCH:
    windows: 0
  Yak_VERSION_TWEAK:
    windows: 0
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
    linux 3.27-4.2, macos 3.27-4.2: [author warning at step 1, author warning at step 3]
    linux 4.3-4.5, macos 4.3-4.5:
      - author warning at step 1
      - author warning at step 3
      - deprecation warning at step 6
    windows 3.27-4.2: [author warning at step 1]
    windows 4.3-4.5: [author warning at step 1, deprecation warning at step 6]
  result: success
