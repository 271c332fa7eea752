format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: FILE=a/ZedConfig.cmake
    case: 0d0b16b9ee13a3ac
    step 1:
      Zed_DIR: $ROOT/a
      Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
    run:
      diagnostics: ["error at $ROOT/a/ZedConfig.cmake:1"]
      result: error before the end of step 1
  - row: FILE=b/ZedConfigVersion.cmake
    case: ef923ee7bd528eb7
    step 1:
      Zed_DIR: $ROOT/b
      Zed_DIR (cache): PATH=$ROOT/b (The directory containing a CMake configuration file for Zed.)
    run:
      diagnostics: ["error at $ROOT/b/ZedConfigVersion.cmake:1"]
      result: error before the end of step 1
  - row: FILE=m/FindZed.cmake
    case: 0481ea201ffcc0fb
    run:
      diagnostics: ["error at $ROOT/m/FindZed.cmake:1"]
      result: error before the end of step 1
