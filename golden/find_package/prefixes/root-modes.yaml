format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: d56c896401ef4679
step 2:
  Zed_CONSIDERED_CONFIGS:
    3.6-3.22: $ROOT/r1/p/ZedConfig.cmake;$ROOT/r1/q/ZedConfig.cmake;$ROOT/r2/p/ZedConfig.cmake;$ROOT/sys/p/ZedConfig.cmake;$ROOT/host/ZedConfig.cmake;$ROOT/stage/ZedConfig.cmake
    3.23-4.5: $ROOT/r1/p/ZedConfig.cmake;$ROOT/r1/q/ZedConfig.cmake;$ROOT/stage/ZedConfig.cmake;$ROOT/r2/p/ZedConfig.cmake;$ROOT/stage/ZedConfig.cmake;$ROOT/sys/p/ZedConfig.cmake;$ROOT/stage/ZedConfig.cmake;$ROOT/host/ZedConfig.cmake;$ROOT/stage/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-3.22: unknown;unknown;unknown;unknown;unknown;unknown
    3.23-4.5: unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 3:
  Zed_CONSIDERED_CONFIGS:
    3.6-3.22: $ROOT/r1/p/ZedConfig.cmake;$ROOT/r1/q/ZedConfig.cmake;$ROOT/r2/p/ZedConfig.cmake;$ROOT/sys/p/ZedConfig.cmake
    3.23-4.5: $ROOT/r1/p/ZedConfig.cmake;$ROOT/r1/q/ZedConfig.cmake;$ROOT/stage/ZedConfig.cmake;$ROOT/r2/p/ZedConfig.cmake;$ROOT/stage/ZedConfig.cmake;$ROOT/sys/p/ZedConfig.cmake;$ROOT/stage/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-3.22: unknown;unknown;unknown;unknown
    3.23-4.5: unknown;unknown;unknown;unknown;unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 4:
  Zed_CONSIDERED_CONFIGS: $ROOT/host/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 6:
  Zed_CONSIDERED_CONFIGS: $ROOT/host/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 7:
  Zed_CONSIDERED_CONFIGS: $ROOT/r1/p/ZedConfig.cmake;$ROOT/r1/q/ZedConfig.cmake;$ROOT/r2/p/ZedConfig.cmake;$ROOT/sys/p/ZedConfig.cmake;$ROOT/host/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown;unknown;unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
