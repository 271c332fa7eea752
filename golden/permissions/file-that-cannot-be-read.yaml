format: 2
recorded:
  linux native: 3.19 3.20-4.5 every-patch
  macos darwin-target: 3.19 3.20-4.5 every-patch
case: 9c75c52dc80ccb07
step 2:
  HEADER: $ROOT/b
  HEADER (cache): PATH=$ROOT/b (Path to a file.)
step 3:
  LIBRARY: $ROOT/b/libzed.a
  LIBRARY (cache): FILEPATH=$ROOT/b/libzed.a (Path to a library.)
step 4:
  Zed_CONFIG: $ROOT/b/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/b/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/b
  Zed_DIR (cache): PATH=$ROOT/b (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
