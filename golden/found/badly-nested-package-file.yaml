format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: FILE=a/ZedConfig.cmake
    case: 83ef08b6dc3db5a9
    step 1:
      Zed_CONFIG:
        3.6-3.19: $ROOT/a/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS:
        3.6-3.19: $ROOT/a/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS:
        3.6-3.19: unknown
      Zed_DIR: $ROOT/a
      Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND:
        3.6-3.19: 1
      Zed_VERSION_COUNT:
        3.6-3.19: 0
      Zed_VERSION_MAJOR:
        3.6-3.19: 0
      Zed_VERSION_MINOR:
        3.6-3.19: 0
      Zed_VERSION_PATCH:
        3.6-3.19: 0
      Zed_VERSION_TWEAK:
        3.6-3.19: 0
    run:
      diagnostics:
        3.6-3.19: ["error at $ROOT/a/ZedConfig.cmake:1"]
        3.20-4.5: ["error at $ROOT/a/ZedConfig.cmake:1", error at step 1]
      result:
        3.6-3.19: error
        3.20-4.5: error before the end of step 1
  - row: FILE=b/ZedConfigVersion.cmake
    case: 44c05b3c30bc4dc5
    step 1:
      Zed_CONFIG:
        3.6-3.19: $ROOT/b/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS:
        3.6-3.19: $ROOT/b/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS:
        3.6-3.19: unknown
      Zed_DIR:
        3.6-3.19: $ROOT/b
        3.20-4.5: Zed_DIR-NOTFOUND
      Zed_DIR (cache):
        3.6-3.19: PATH=$ROOT/b (The directory containing a CMake configuration file for Zed.)
        3.20-4.5: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND:
        3.6-3.19: 1
      Zed_VERSION_COUNT:
        3.6-3.19: 4294967295
      Zed_VERSION_MAJOR:
        3.6-3.19: 0
      Zed_VERSION_MINOR:
        3.6-3.19: 0
      Zed_VERSION_PATCH:
        3.6-3.19: 0
      Zed_VERSION_TWEAK:
        3.6-3.19: 0
    run:
      diagnostics:
        3.6-3.19: ["error at $ROOT/b/ZedConfigVersion.cmake:1"]
        3.20-4.5: ["error at $ROOT/b/ZedConfigVersion.cmake:1", warning at step 1]
      result:
        3.6-3.19: error
        3.20-4.5: error before the end of step 1
  - row: FILE=m/FindZed.cmake
    case: 430a6db53f82a0c6
    step 1:
      Zed_DIR:
        3.20-4.5: $ROOT/b
      Zed_DIR (cache):
        3.20-4.5: PATH=$ROOT/b (The directory containing a CMake configuration file for Zed.)
    run:
      diagnostics: ["error at $ROOT/m/FindZed.cmake:1"]
      result:
        3.6-3.19: error
        3.20-4.5: error before the end of step 1
