format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 12f9de01716642ca
step 2:
  Zed_CONSIDERED_CONFIGS: $ROOT/install/ZedConfig.cmake;$ROOT/stage/ZedConfig.cmake;$ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 3:
  Zed_CONSIDERED_CONFIGS:
    3.6-3.23: $ROOT/install/ZedConfig.cmake;$ROOT/stage/ZedConfig.cmake;$ROOT/a/ZedConfig.cmake
    3.24-4.5: $ROOT/stage/ZedConfig.cmake;$ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-3.23: unknown;unknown;unknown
    3.24-4.5: unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 5:
  Zed_CONSIDERED_CONFIGS:
    3.6-3.23: $ROOT/install/ZedConfig.cmake;$ROOT/stage/ZedConfig.cmake;$ROOT/a/ZedConfig.cmake
    3.24-4.5: $ROOT/stage/ZedConfig.cmake;$ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-3.23: unknown;unknown;unknown
    3.24-4.5: unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
