format: 2
recorded:
  linux native: 3.14-4.5 3.19 every-patch
  macos darwin-target: 3.14-4.5 3.19 every-patch
  windows wine: 3.14-4.5
matrix:
  - row: LIMIT=150
    case: 60a2720995e9cf3b
    step 1:
      DEEPEST:
        3.14-3.26: 149
        3.27-4.5: 100
      DEEPEST (cache):
        3.14-3.26: INTERNAL=149 ()
        3.27-4.5: INTERNAL=100 ()
      Zed_CONFIG:
        3.27-4.5: $ROOT/a/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS:
        3.27-4.5: $ROOT/a/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS:
        3.27-4.5: unknown
      Zed_DIR: $ROOT/a
      Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND:
        3.27-4.5: 1
      Zed_VERSION_COUNT:
        3.27-4.5: 0
      Zed_VERSION_MAJOR:
        3.27-4.5: 0
      Zed_VERSION_MINOR:
        3.27-4.5: 0
      Zed_VERSION_PATCH:
        3.27-4.5: 0
      Zed_VERSION_TWEAK:
        3.27-4.5: 0
    run:
      diagnostics:
        3.14-3.26: ["error at $ROOT/a/ZedConfig.cmake:1"]
        3.27-4.5: ["error at $ROOT/a/ZedConfig.cmake:3"]
      result:
        3.14-3.26: error before the end of step 1
        3.27-4.5: error
  - row: LIMIT=220
    case: 7325cc55881c2a83
    step 1:
      DEEPEST:
        3.14-3.26: 219
        3.27-4.5: 110
      DEEPEST (cache):
        3.14-3.26: INTERNAL=219 ()
        3.27-4.5: INTERNAL=110 ()
      Zed_CONFIG:
        3.27-4.5: $ROOT/a/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS:
        3.27-4.5: $ROOT/a/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS:
        3.27-4.5: unknown
      Zed_DIR: $ROOT/a
      Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND:
        3.27-4.5: 1
      Zed_VERSION_COUNT:
        3.27-4.5: 0
      Zed_VERSION_MAJOR:
        3.27-4.5: 0
      Zed_VERSION_MINOR:
        3.27-4.5: 0
      Zed_VERSION_PATCH:
        3.27-4.5: 0
      Zed_VERSION_TWEAK:
        3.27-4.5: 0
    run:
      diagnostics:
        3.14-3.26: ["error at $ROOT/a/ZedConfig.cmake:1"]
        3.27-4.5: ["error at $ROOT/a/ZedConfig.cmake:3"]
      result:
        3.14-3.26: error before the end of step 1
        3.27-4.5: error
