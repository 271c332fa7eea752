format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
matrix:
  - row: FILE=a/ZedConfig.cmake
    step 1:
      Zed_DIR: $ROOT/a
      Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
    run:
      diagnostics: ["error at $ROOT/a/ZedConfig.cmake:1"]
      result: error before the end of step 1
  - row: FILE=b/ZedConfigVersion.cmake
    step 1:
      Zed_DIR: $ROOT/b
      Zed_DIR (cache): PATH=$ROOT/b (The directory containing a CMake configuration file for Zed.)
    run:
      diagnostics: ["error at $ROOT/b/ZedConfigVersion.cmake:1"]
      result: error before the end of step 1
  - row: FILE=m/FindZed.cmake
    run:
      diagnostics: ["error at $ROOT/m/FindZed.cmake:1"]
      result: error before the end of step 1
