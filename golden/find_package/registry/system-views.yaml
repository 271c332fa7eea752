format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: 323bf1fd8e036e58
step 1:
  Zed_CONSIDERED_CONFIGS: $ROOT/32/ZedConfig.cmake;$ROOT/64/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 3:
  Zed_CONSIDERED_CONFIGS: $ROOT/64/ZedConfig.cmake;$ROOT/32/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
