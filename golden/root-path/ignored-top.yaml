format: 1
recorded:
  linux native: 3.23-4.5
  macos darwin-target: 3.23-4.5
matrix:
  - row: LIST=CMAKE_IGNORE_PREFIX_PATH, TOP=/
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
