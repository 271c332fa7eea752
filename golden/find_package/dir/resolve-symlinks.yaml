format: 2
recorded:
  linux native: 3.6-4.5 3.19 4.1.0 4.1.2 every-patch
  macos darwin-target: 3.6-4.5 3.19 4.1.0 4.1.2 every-patch
case: 2bcc5b34e077be90
step 1:
  HERE: $ROOT/a/ZedConfig.cmake
  Zed_CONFIG: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: 1.0
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION: 1.0
  Zed_VERSION_COUNT: 2
  Zed_VERSION_MAJOR: 1
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 3:
  HERE:
    3.6-3.13: $ROOT/a/ZedConfig.cmake
    3.14-4.5 4.1.0 4.1.2: $ROOT/real/other.cmake
  Zed_CONFIG:
    3.6-3.13: $ROOT/a/ZedConfig.cmake
    3.14-4.5 4.1.0 4.1.2: $ROOT/real/other.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-4.0 4.1.0 4.1.2: $ROOT/a/ZedConfig.cmake
    4.1-4.5: $ROOT/real/other.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-4.0 4.1.0 4.1.2: 1.0
    4.1-4.5: unknown
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION:
    3.6-4.0 4.1.0 4.1.2: 1.0
  Zed_VERSION_COUNT:
    3.6-4.0 4.1.0 4.1.2: 2
    4.1-4.5: 0
  Zed_VERSION_MAJOR:
    3.6-4.0 4.1.0 4.1.2: 1
    4.1-4.5: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 5:
  HERE:
    3.6-3.13: $ROOT/a/ZedConfig.cmake
    3.14-4.5 4.1.0 4.1.2: $ROOT/real/other.cmake
  Zed_CONFIG:
    3.6-3.13: $ROOT/a/ZedConfig.cmake
    3.14-4.5 4.1.0 4.1.2: $ROOT/real/other.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-4.0 4.1.0 4.1.2: $ROOT/a/ZedConfig.cmake
    4.1-4.5: $ROOT/real/other.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-4.0 4.1.0 4.1.2: 1.0
    4.1-4.5: unknown
  Zed_DIR:
    3.6-3.13: $ROOT/a
    3.14-4.5 4.1.0 4.1.2: $ROOT/real
  Zed_DIR (cache):
    3.6-3.13: PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
    3.14-4.5 4.1.0 4.1.2: PATH=$ROOT/real (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION:
    3.6-4.0 4.1.0 4.1.2: 1.0
  Zed_VERSION_COUNT:
    3.6-4.0 4.1.0 4.1.2: 2
    4.1-4.5: 0
  Zed_VERSION_MAJOR:
    3.6-4.0 4.1.0 4.1.2: 1
    4.1-4.5: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
