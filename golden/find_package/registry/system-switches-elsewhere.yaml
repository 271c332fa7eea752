format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 34868a19c446a797
step 1:
  Zed_CONSIDERED_CONFIGS: $ROOT/registered/ZedConfig.cmake;$ROOT/guess/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 3:
  Zed_CONSIDERED_CONFIGS: $ROOT/registered/ZedConfig.cmake;$ROOT/guess/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 5:
  Zed_CONSIDERED_CONFIGS: $ROOT/registered/ZedConfig.cmake;$ROOT/guess/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
step 7:
  Zed_CONSIDERED_CONFIGS: $ROOT/registered/ZedConfig.cmake;$ROOT/guess/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
run:
  result: success
