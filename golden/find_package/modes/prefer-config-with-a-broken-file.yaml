format: 2
recorded:
  linux native: 3.15-4.5 3.19 every-patch
  macos darwin-target: 3.15-4.5 3.19 every-patch
  windows wine: 3.15-4.5
matrix:
  - row: MODE=
    case: d5f036d5ae5209c4
    step 1:
      VIA: module
      Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS: unknown
      Zed_DIR: $ROOT/a
      Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
      Zed_VERSION_COUNT: 0
      Zed_VERSION_MAJOR: 0
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    run:
      diagnostics: ["error at $ROOT/a/ZedConfig.cmake:1"]
      result: error
  - row: MODE=CONFIG
    case: 9d72651404feadf3
    step 1:
      VIA: module
      Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS: unknown
      Zed_DIR: $ROOT/a
      Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
      Zed_VERSION_COUNT: 0
      Zed_VERSION_MAJOR: 0
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    run:
      diagnostics: ["error at $ROOT/a/ZedConfig.cmake:1"]
      result: error
