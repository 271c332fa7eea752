format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: WORDS=REQUIRED OPTIONAL
    case: 23c4406e8f5b0d6e
    step 1:
      Zed_CONFIG:
        3.6-4.0: $ROOT/a/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS:
        3.6-4.0: $ROOT/a/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS:
        3.6-4.0: unknown
      Zed_DIR:
        3.6-4.0: $ROOT/a
      Zed_DIR (cache):
        3.6-4.0: PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND:
        3.6-4.0: 1
      Zed_VERSION_COUNT:
        3.6-4.0: 0
      Zed_VERSION_MAJOR:
        3.6-4.0: 0
      Zed_VERSION_MINOR:
        3.6-4.0: 0
      Zed_VERSION_PATCH:
        3.6-4.0: 0
      Zed_VERSION_TWEAK:
        3.6-4.0: 0
    run:
      diagnostics:
        4.1-4.5: [error at step 1]
      result:
        3.6-4.0: success
        4.1-4.5: error
  - row: WORDS=OPTIONAL REQUIRED
    case: 2524cef44067a31c
    run:
      diagnostics: [error at step 1]
      result: error
  - row: WORDS=REQUIRED REQUIRED
    case: 36828694aea0c51d
    step 1:
      Zed_CONFIG: $ROOT/a/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS: unknown
      Zed_DIR: $ROOT/a
      Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 1
      Zed_VERSION_COUNT: 0
      Zed_VERSION_MAJOR: 0
      Zed_VERSION_MINOR: 0
      Zed_VERSION_PATCH: 0
      Zed_VERSION_TWEAK: 0
    run:
      result: success
