format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: f8a953251fc93503
step 2:
  Zed_CONFIG:
    3.24-4.5: $ROOT/redirects/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-3.23: ""
    3.24-4.5: $ROOT/redirects/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-3.23: ""
    3.24-4.5: unknown
  Zed_DIR:
    3.6-3.23: Zed_DIR-NOTFOUND
    3.24-4.5: $ROOT/redirects
  Zed_DIR (cache):
    3.6-3.23: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
    3.24-4.5: PATH=$ROOT/redirects (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.6-3.23: 0
    3.24-4.5: 1
  Zed_VERSION_COUNT:
    3.24-4.5: 0
  Zed_VERSION_MAJOR:
    3.24-4.5: 0
  Zed_VERSION_MINOR:
    3.24-4.5: 0
  Zed_VERSION_PATCH:
    3.24-4.5: 0
  Zed_VERSION_TWEAK:
    3.24-4.5: 0
run:
  result: success
