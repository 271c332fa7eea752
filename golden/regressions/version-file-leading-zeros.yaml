format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 69e35b992620fac0
step 2:
  Zed_CONFIG:
    3.21-4.5: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: 01.02
  Zed_DIR:
    3.6-3.20: Zed_DIR-NOTFOUND
    3.21-4.5: $ROOT/a
  Zed_DIR (cache):
    3.6-3.20: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
    3.21-4.5: PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.6-3.20: 0
    3.21-4.5: 1
  Zed_VERSION:
    3.21-4.5: 01.02
  Zed_VERSION_COUNT:
    3.21-4.5: 2
  Zed_VERSION_MAJOR:
    3.21-4.5: 1
  Zed_VERSION_MINOR:
    3.21-4.5: 2
  Zed_VERSION_PATCH:
    3.21-4.5: 0
  Zed_VERSION_TWEAK:
    3.21-4.5: 0
run:
  result: success
