format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: FILE=a/ZedConfig.cmake
    case: b588840779b7b22b
    step 1:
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
      diagnostics: ["error at $ROOT/a/ZedConfig.cmake:1", error at step 1]
      result: error
  - row: FILE=b/ZedConfigVersion.cmake
    case: 9c7691a59aa8e39c
    step 1:
      Zed_CONSIDERED_CONFIGS: $ROOT/b/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS: unknown
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND: 0
    run:
      diagnostics: ["error at $ROOT/b/ZedConfigVersion.cmake:1", warning at step 1]
      result: error
  - row: FILE=m/FindZed.cmake
    case: 9dd3c340af4afa23
    step 1:
      Zed_CONFIG:
        3.15-4.5: $ROOT/b/ZedConfig.cmake
      Zed_CONSIDERED_CONFIGS:
        3.15-4.5: $ROOT/b/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS:
        3.15-4.5: unknown
      Zed_DIR:
        3.15-4.5: $ROOT/b
      Zed_DIR (cache):
        3.15-4.5: PATH=$ROOT/b (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND:
        3.15-4.5: 1
      Zed_VERSION_COUNT:
        3.15-4.5: 0
      Zed_VERSION_MAJOR:
        3.15-4.5: 0
      Zed_VERSION_MINOR:
        3.15-4.5: 0
      Zed_VERSION_PATCH:
        3.15-4.5: 0
      Zed_VERSION_TWEAK:
        3.15-4.5: 0
    run:
      diagnostics:
        3.6-3.14: ["error at $ROOT/m/FindZed.cmake:1", error at step 1]
        3.15-4.5: ["error at $ROOT/m/FindZed.cmake:1"]
      result: error
