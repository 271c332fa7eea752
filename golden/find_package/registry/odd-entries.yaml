format: 2
recorded:
  linux native: 3.6-4.5 3.19 4.1.0 4.1.2 every-patch
  macos darwin-target: 3.6-4.5 3.19 4.1.0 4.1.2 every-patch
  windows wine: 3.6-4.5 4.1.0 4.1.2
case: 3490cf99229f8b33
step 1:
  Zed_CONFIG: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-3.31 4.1-4.5: $ROOT/a/ZedConfig.cmake
    4.0 4.1.0 4.1.2: $ROOT/a/x/../ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 2:
  Yak_CONFIG:
    windows: $ROOT/b/YakConfig.cmake
  Yak_CONSIDERED_CONFIGS:
    linux, macos: ""
    windows: $ROOT/b/YakConfig.cmake
  Yak_CONSIDERED_VERSIONS:
    linux, macos: ""
    windows: unknown
  Yak_DIR:
    linux, macos: Yak_DIR-NOTFOUND
    windows: $ROOT/b
  Yak_DIR (cache):
    linux, macos: PATH=Yak_DIR-NOTFOUND (The directory containing a CMake configuration file for Yak.)
    windows: PATH=$ROOT/b (The directory containing a CMake configuration file for Yak.)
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
step 3:
  Elk_CONFIG:
    windows: $ROOT/c/ElkConfig.cmake
  Elk_CONSIDERED_CONFIGS:
    linux, macos: ""
    windows 3.6-3.31 4.1-4.5: $ROOT/c/ElkConfig.cmake
    windows 4.0 4.1.0 4.1.2: $ROOT\c/ElkConfig.cmake
  Elk_CONSIDERED_VERSIONS:
    linux, macos: ""
    windows: unknown
  Elk_DIR:
    linux, macos: Elk_DIR-NOTFOUND
    windows: $ROOT/c
  Elk_DIR (cache):
    linux, macos: PATH=Elk_DIR-NOTFOUND (The directory containing a CMake configuration file for Elk.)
    windows: PATH=$ROOT/c (The directory containing a CMake configuration file for Elk.)
  Elk_FOUND:
    linux, macos: 0
    windows: 1
  Elk_VERSION_COUNT:
    windows: 0
  Elk_VERSION_MAJOR:
    windows: 0
  Elk_VERSION_MINOR:
    windows: 0
  Elk_VERSION_PATCH:
    windows: 0
  Elk_VERSION_TWEAK:
    windows: 0
run:
  package registry:
    linux, macos: [removed user Elk $ROOT\c, removed user Yak $ROOT\b\YakConfig.cmake]
  result: success
