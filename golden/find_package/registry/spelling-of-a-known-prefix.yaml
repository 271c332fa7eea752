format: 2
recorded:
  linux native: 3.6-4.5 3.19 4.1.0 4.1.2 every-patch
  macos darwin-target: 3.6-4.5 3.19 4.1.0 4.1.2 every-patch
  windows wine: 3.6-4.5 4.1.0 4.1.2
case: ecc0f07c4ffac860
step 1:
  Zed_CONSIDERED_CONFIGS:
    3.6-3.31: $ROOT/a/ZedConfig.cmake
    4.0-4.5 4.1.0 4.1.2: $ROOT/a/ZedConfig.cmake;$ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-3.31: unknown
    4.0-4.5 4.1.0 4.1.2: unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 2:
  Yak_CONFIG:
    3.6-3.22 4.0-4.5 4.1.0 4.1.2: $ROOT/b/YakConfig.cmake
  Yak_CONSIDERED_CONFIGS:
    3.6-3.22 4.1-4.5: $ROOT/b/YakConfig.cmake
    3.23-3.31: ""
    4.0 4.1.0 4.1.2: $ROOT//b/YakConfig.cmake
  Yak_CONSIDERED_VERSIONS:
    3.6-3.22 4.0-4.5 4.1.0 4.1.2: unknown
    3.23-3.31: ""
  Yak_DIR:
    3.6-3.22 4.0-4.5 4.1.0 4.1.2: $ROOT/b
    3.23-3.31: Yak_DIR-NOTFOUND
  Yak_DIR (cache):
    3.6-3.22 4.0-4.5 4.1.0 4.1.2: PATH=$ROOT/b (The directory containing a CMake configuration file for Yak.)
    3.23-3.31: PATH=Yak_DIR-NOTFOUND (The directory containing a CMake configuration file for Yak.)
  Yak_FOUND:
    3.6-3.22 4.0-4.5 4.1.0 4.1.2: 1
    3.23-3.31: 0
  Yak_VERSION_COUNT:
    3.6-3.22 4.0-4.5 4.1.0 4.1.2: 0
  Yak_VERSION_MAJOR:
    3.6-3.22 4.0-4.5 4.1.0 4.1.2: 0
  Yak_VERSION_MINOR:
    3.6-3.22 4.0-4.5 4.1.0 4.1.2: 0
  Yak_VERSION_PATCH:
    3.6-3.22 4.0-4.5 4.1.0 4.1.2: 0
  Yak_VERSION_TWEAK:
    3.6-3.22 4.0-4.5 4.1.0 4.1.2: 0
run:
  result: success
