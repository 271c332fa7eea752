format: 2
recorded:
  linux native: 3.12-4.5 3.19 4.1.0 4.1.2 every-patch
  macos darwin-target: 3.12-4.5 3.19 4.1.0 4.1.2 every-patch
  windows wine: 3.12-4.5 4.1.0 4.1.2
case: b10c1dacd506d08f
step 2:
  Zed_CONFIG:
    3.12-3.31 4.1-4.5: $BUILD/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.12-3.31 4.1-4.5: $BUILD/a/ZedConfig.cmake
    4.0 4.1.0 4.1.2: a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.12-3.31 4.1-4.5: 1.2
    4.0 4.1.0 4.1.2: unknown
  Zed_DIR:
    3.12-3.31 4.1-4.5: $BUILD/a
    4.0 4.1.0 4.1.2: Zed_DIR-NOTFOUND
  Zed_DIR (cache):
    3.12-3.31 4.1-4.5: PATH=$BUILD/a (The directory containing a CMake configuration file for Zed.)
    4.0 4.1.0 4.1.2: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.12-3.31 4.1-4.5: 1
    4.0 4.1.0 4.1.2: 0
  Zed_ROOT: a
  Zed_VERSION:
    3.12-3.31 4.1-4.5: 1.2
  Zed_VERSION_COUNT:
    3.12-3.31 4.1-4.5: 2
  Zed_VERSION_MAJOR:
    3.12-3.31 4.1-4.5: 1
  Zed_VERSION_MINOR:
    3.12-3.31 4.1-4.5: 2
  Zed_VERSION_PATCH:
    3.12-3.31 4.1-4.5: 0
  Zed_VERSION_TWEAK:
    3.12-3.31 4.1-4.5: 0
run:
  result: success
