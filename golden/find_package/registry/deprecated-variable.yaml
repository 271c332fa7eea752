format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: bd67947bf460a466
step 1:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 3:
  Zed_CONFIG:
    3.16-4.5: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-3.15: ""
    3.16-4.5: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-3.15: ""
    3.16-4.5: unknown
  Zed_DIR:
    3.6-3.15: Zed_DIR-NOTFOUND
    3.16-4.5: $ROOT/a
  Zed_DIR (cache):
    3.6-3.15: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
    3.16-4.5: PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.6-3.15: 0
    3.16-4.5: 1
  Zed_VERSION_COUNT:
    3.16-4.5: 0
  Zed_VERSION_MAJOR:
    3.16-4.5: 0
  Zed_VERSION_MINOR:
    3.16-4.5: 0
  Zed_VERSION_PATCH:
    3.16-4.5: 0
  Zed_VERSION_TWEAK:
    3.16-4.5: 0
run:
  result: success
