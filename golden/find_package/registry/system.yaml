format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: cb24697a2fe29a21
step 2:
  Zed_CONSIDERED_CONFIGS: $ROOT/system/ZedConfig.cmake;$ROOT/registered/ZedConfig.cmake;$ROOT/guess/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 3:
  Zed_CONSIDERED_CONFIGS: $ROOT/system/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 4:
  Zed_CONSIDERED_CONFIGS: ""
  Zed_CONSIDERED_VERSIONS: ""
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 6:
  Zed_CONSIDERED_CONFIGS: $ROOT/system/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 8:
  Zed_CONSIDERED_CONFIGS:
    3.6-3.15: $ROOT/system/ZedConfig.cmake
    3.16-4.5: $ROOT/system/ZedConfig.cmake;$ROOT/registered/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-3.15: unknown
    3.16-4.5: unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 10:
  Zed_CONSIDERED_CONFIGS: $ROOT/system/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
