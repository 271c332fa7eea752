format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: ORDER=NONE
    case: aa911d7cbf14401b
    step 1:
      Zed_CONFIG: $ROOT/a/zed-1/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS: (unspecified)
      Zed_CONSIDERED_VERSIONS: (unspecified)
      Zed_DIR: $ROOT/a/zed-1
      Zed_DIR (cache): PATH=$ROOT/a/zed-1 (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 1
      Zed_VERSION_COUNT: 1
      Zed_VERSION_MAJOR: 1
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    step 3:
      Zed_CONFIG: $ROOT/a/zed-2/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS: (unspecified)
      Zed_CONSIDERED_VERSIONS: (unspecified)
      Zed_DIR: $ROOT/a/zed-2
      Zed_DIR (cache): PATH=$ROOT/a/zed-2 (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 2
      Zed_VERSION_COUNT: 1
      Zed_VERSION_MAJOR: 2
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    run:
      result: success
  - row: ORDER=natural
    case: 2ff65af5a49e221e
    step 1:
      Zed_CONFIG: $ROOT/a/zed-1/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS: (unspecified)
      Zed_CONSIDERED_VERSIONS: (unspecified)
      Zed_DIR: $ROOT/a/zed-1
      Zed_DIR (cache): PATH=$ROOT/a/zed-1 (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 1
      Zed_VERSION_COUNT: 1
      Zed_VERSION_MAJOR: 1
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    step 3:
      Zed_CONFIG: $ROOT/a/zed-2/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS: (unspecified)
      Zed_CONSIDERED_VERSIONS: (unspecified)
      Zed_DIR: $ROOT/a/zed-2
      Zed_DIR (cache): PATH=$ROOT/a/zed-2 (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION: 2
      Zed_VERSION_COUNT: 1
      Zed_VERSION_MAJOR: 2
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    run:
      result: success
