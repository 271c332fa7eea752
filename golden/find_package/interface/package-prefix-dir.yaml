format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 0c9f36a44700baea
step 1:
  PACKAGE_PREFIX_DIR:
    3.6-3.29: inner
  Zed_CONFIG: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 3:
  PACKAGE_PREFIX_DIR:
    3.6-3.29: inner
    3.30-4.5: outer
  Zed_CONFIG: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
