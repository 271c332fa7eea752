format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: bff11d82bfc89581
step 1:
  Zed_CONFIG: $ROOT/new/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/old/ZedConfig.cmake;$ROOT/new/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: 1.0;2.0
  Zed_DIR: $ROOT/new
  Zed_DIR (cache): PATH=$ROOT/new (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION: 2.0
  Zed_VERSION_COUNT: 2
  Zed_VERSION_MAJOR: 2
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
