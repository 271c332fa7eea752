format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.26.0 every-patch
  macos darwin-target: 3.6-4.5 3.19 3.26.0 every-patch
  windows wine: 3.6-4.5 3.26.0
case: d748ff7c64fbf69a
step 2:
  Zed_CONFIG:
    3.6-4.5: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-4.5: 1.2
    3.26.0: 1.2 (64bit)
  Zed_DIR:
    3.6-4.5: $ROOT/a
    3.26.0: Zed_DIR-NOTFOUND
  Zed_DIR (cache):
    3.6-4.5: PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
    3.26.0: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.6-4.5: 1
    3.26.0: 0
  Zed_VERSION:
    3.6-4.5: 1.2
  Zed_VERSION_COUNT:
    3.6-4.5: 2
  Zed_VERSION_MAJOR:
    3.6-4.5: 1
  Zed_VERSION_MINOR:
    3.6-4.5: 2
  Zed_VERSION_PATCH:
    3.6-4.5: 0
  Zed_VERSION_TWEAK:
    3.6-4.5: 0
run:
  result: success
