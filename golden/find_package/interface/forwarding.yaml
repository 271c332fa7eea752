format: 2
recorded:
  linux native: 3.6-4.5 3.19 4.0.0 every-patch
  macos darwin-target: 3.6-4.5 3.19 4.0.0 every-patch
  windows wine: 3.6-4.5 4.0.0
case: 89b3058308e2555b
step 1:
  SEEN:
    3.6-4.5: 1.2 1 core;gui 10;1.0 0 core;gui 10;1.2 1 own 10
    4.0.0: 1.2 1 core;gui 11;1.0 0 core;gui 11;1.2 1 own 10
  Yak_FOUND: 1
  Zed_CONFIG: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: 1.2
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION: 1.2
  Zed_VERSION_COUNT: 2
  Zed_VERSION_MAJOR: 1
  Zed_VERSION_MINOR: 2
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
