format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d22482e0b4d15d88
step 1:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 3:
  Zed_CONFIG:
    linux, macos: $ROOT/mine/lib/cmake/Zed/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    linux, macos: $ROOT/mine/lib/cmake/Zed/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    linux, macos: unknown
  Zed_DIR:
    linux, macos: $ROOT/mine/lib/cmake/Zed
  Zed_DIR (cache):
    linux, macos: PATH=$ROOT/mine/lib/cmake/Zed (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    linux, macos: 1
  Zed_VERSION_COUNT:
    linux, macos: 0
  Zed_VERSION_MAJOR:
    linux, macos: 0
  Zed_VERSION_MINOR:
    linux, macos: 0
  Zed_VERSION_PATCH:
    linux, macos: 0
  Zed_VERSION_TWEAK:
    linux, macos: 0
step 4:
  Zed_CONFIG:
    windows 3.23-4.5: $ROOT/mine/lib/cmake/Zed/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    windows 3.23-4.5: $ROOT/mine/lib/cmake/Zed/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    windows 3.23-4.5: unknown
  Zed_DIR:
    windows 3.23-4.5: $ROOT/mine/lib/cmake/Zed
  Zed_DIR (cache):
    windows 3.23-4.5: PATH=$ROOT/mine/lib/cmake/Zed (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    windows 3.23-4.5: 1
  Zed_VERSION_COUNT:
    windows 3.23-4.5: 0
  Zed_VERSION_MAJOR:
    windows 3.23-4.5: 0
  Zed_VERSION_MINOR:
    windows 3.23-4.5: 0
  Zed_VERSION_PATCH:
    windows 3.23-4.5: 0
  Zed_VERSION_TWEAK:
    windows 3.23-4.5: 0
step 5:
  Zed_CONSIDERED_CONFIGS:
    windows 3.6-3.22: ""
  Zed_CONSIDERED_VERSIONS:
    windows 3.6-3.22: ""
  Zed_DIR:
    windows 3.6-3.22: Zed_DIR-NOTFOUND
  Zed_DIR (cache):
    windows 3.6-3.22: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    windows 3.6-3.22: 0
run:
  result: success
