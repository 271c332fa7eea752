format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 28ac42f8dff6f5a3
step 1:
  SEEN: 1  1
  Zed_CONSIDERED_CONFIGS: $ROOT/Zed/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/Zed
  Zed_DIR (cache): PATH=$ROOT/Zed (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 2:
  Zed_DIR: $ROOT/Zed
  Zed_DIR (cache): PATH=$ROOT/Zed (The directory containing a CMake configuration file for Zed.)
run:
  diagnostics: ["error at $ROOT/Zed/ZedConfig.cmake:3"]
  result: error before the end of step 2
