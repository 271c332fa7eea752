format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: COMPLETE=3
    case: a8a55bd3ae19b99b
    step 1:
      Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS:
        3.6-3.18: 2
        3.19-4.5: 3
      Zed_DIR: Zed_DIR-NOTFOUND
      Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FIND_VERSION_COMPLETE:
        3.6-3.18: 3
      Zed_FOUND: 0
    run:
      result: success
  - row: COMPLETE=nonsense
    case: d4014e432f9f481f
    step 1:
      Zed_CONSIDERED_CONFIGS:
        3.6-3.18: $ROOT/a/ZedConfig.cmake
      Zed_CONSIDERED_VERSIONS:
        3.6-3.18: 2
      Zed_DIR:
        3.6-3.18: Zed_DIR-NOTFOUND
      Zed_DIR (cache):
        3.6-3.18: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
      Zed_FIND_VERSION_COMPLETE:
        3.6-3.18: nonsense
      Zed_FOUND:
        3.6-3.18: 0
    run:
      diagnostics:
        3.19-4.5: ["error at $ROOT/m/FindZed.cmake:3"]
      result:
        3.6-3.18: success
        3.19-4.5: error
