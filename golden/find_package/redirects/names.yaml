format: 2
recorded:
  linux native: 3.24-4.5 every-patch
  macos darwin-target: 3.24-4.5 every-patch
  windows wine: 3.24-4.5
case: ca05d02b50c668a8
step 2:
  Zed_CONFIG: $ROOT/redirects/YakConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/redirects/YakConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/redirects
  Zed_DIR (cache): PATH=$ROOT/redirects (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 3:
  Zed_CONSIDERED_CONFIGS: $ROOT/redirects/YakConfig.cmake;$ROOT/redirects/YakConfig.cmake;$ROOT/a/YakConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown;unknown;unknown
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
