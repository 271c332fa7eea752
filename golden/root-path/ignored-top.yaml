format: 2
recorded:
  linux native: 3.23-4.5 every-patch
  macos darwin-target: 3.23-4.5 every-patch
matrix:
  - row: LIST=CMAKE_IGNORE_PREFIX_PATH, TOP=/
    case: 178a3e37e8ecd974
    step 1:
      Zed_CONSIDERED_CONFIGS: ""
      Zed_CONSIDERED_VERSIONS: ""
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    step 2:
      Yak_CONSIDERED_CONFIGS: ""
      Yak_CONSIDERED_VERSIONS: ""
      Yak_DIR: Yak_DIR-NOTFOUND
      Yak_DIR (cache): PATH=Yak_DIR-NOTFOUND (The directory containing a CMake configuration file for Yak.)
      Yak_FOUND: 0
    step 3:
      Wex_CONFIG: $ROOT/sys/usr/lib/cmake/Wex/WexConfig.cmake
      Wex_CONSIDERED_CONFIGS: $ROOT/sys/usr/lib/cmake/Wex/WexConfig.cmake
      Wex_CONSIDERED_VERSIONS: unknown
      Wex_DIR: $ROOT/sys/usr/lib/cmake/Wex
      Wex_DIR (cache): PATH=$ROOT/sys/usr/lib/cmake/Wex (The directory containing a CMake configuration file for Wex.)
      Wex_FOUND: 1
      Wex_VERSION_COUNT: 0
      Wex_VERSION_MAJOR: 0
      Wex_VERSION_MINOR: 0
      Wex_VERSION_PATCH: 0
      Wex_VERSION_TWEAK: 0
    run:
      result: success
  - row: LIST=CMAKE_IGNORE_PREFIX_PATH, TOP=//
    case: 48f540390dd6d5da
    step 1:
      Zed_CONSIDERED_CONFIGS: ""
      Zed_CONSIDERED_VERSIONS: ""
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    step 2:
      Yak_CONSIDERED_CONFIGS: ""
      Yak_CONSIDERED_VERSIONS: ""
      Yak_DIR: Yak_DIR-NOTFOUND
      Yak_DIR (cache): PATH=Yak_DIR-NOTFOUND (The directory containing a CMake configuration file for Yak.)
      Yak_FOUND: 0
    step 3:
      Wex_CONFIG: $ROOT/sys/usr/lib/cmake/Wex/WexConfig.cmake
      Wex_CONSIDERED_CONFIGS: $ROOT/sys/usr/lib/cmake/Wex/WexConfig.cmake
      Wex_CONSIDERED_VERSIONS: unknown
      Wex_DIR: $ROOT/sys/usr/lib/cmake/Wex
      Wex_DIR (cache): PATH=$ROOT/sys/usr/lib/cmake/Wex (The directory containing a CMake configuration file for Wex.)
      Wex_FOUND: 1
      Wex_VERSION_COUNT: 0
      Wex_VERSION_MAJOR: 0
      Wex_VERSION_MINOR: 0
      Wex_VERSION_PATCH: 0
      Wex_VERSION_TWEAK: 0
    run:
      result: success
  - row: LIST=CMAKE_IGNORE_PATH, TOP=/
    case: 9772eda040e1498c
    step 1:
      Zed_CONSIDERED_CONFIGS: ""
      Zed_CONSIDERED_VERSIONS: ""
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    step 2:
      Yak_CONSIDERED_CONFIGS: ""
      Yak_CONSIDERED_VERSIONS: ""
      Yak_DIR: Yak_DIR-NOTFOUND
      Yak_DIR (cache): PATH=Yak_DIR-NOTFOUND (The directory containing a CMake configuration file for Yak.)
      Yak_FOUND: 0
    step 3:
      Wex_CONFIG: $ROOT/sys/usr/lib/cmake/Wex/WexConfig.cmake
      Wex_CONSIDERED_CONFIGS: $ROOT/sys/usr/lib/cmake/Wex/WexConfig.cmake
      Wex_CONSIDERED_VERSIONS: unknown
      Wex_DIR: $ROOT/sys/usr/lib/cmake/Wex
      Wex_DIR (cache): PATH=$ROOT/sys/usr/lib/cmake/Wex (The directory containing a CMake configuration file for Wex.)
      Wex_FOUND: 1
      Wex_VERSION_COUNT: 0
      Wex_VERSION_MAJOR: 0
      Wex_VERSION_MINOR: 0
      Wex_VERSION_PATCH: 0
      Wex_VERSION_TWEAK: 0
    run:
      result: success
  - row: LIST=CMAKE_IGNORE_PATH, TOP=//
    case: f5a7274e7b12266e
    step 1:
      Zed_CONSIDERED_CONFIGS: ""
      Zed_CONSIDERED_VERSIONS: ""
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    step 2:
      Yak_CONSIDERED_CONFIGS: ""
      Yak_CONSIDERED_VERSIONS: ""
      Yak_DIR: Yak_DIR-NOTFOUND
      Yak_DIR (cache): PATH=Yak_DIR-NOTFOUND (The directory containing a CMake configuration file for Yak.)
      Yak_FOUND: 0
    step 3:
      Wex_CONFIG: $ROOT/sys/usr/lib/cmake/Wex/WexConfig.cmake
      Wex_CONSIDERED_CONFIGS: $ROOT/sys/usr/lib/cmake/Wex/WexConfig.cmake
      Wex_CONSIDERED_VERSIONS: unknown
      Wex_DIR: $ROOT/sys/usr/lib/cmake/Wex
      Wex_DIR (cache): PATH=$ROOT/sys/usr/lib/cmake/Wex (The directory containing a CMake configuration file for Wex.)
      Wex_FOUND: 1
      Wex_VERSION_COUNT: 0
      Wex_VERSION_MAJOR: 0
      Wex_VERSION_MINOR: 0
      Wex_VERSION_PATCH: 0
      Wex_VERSION_TWEAK: 0
    run:
      result: success
