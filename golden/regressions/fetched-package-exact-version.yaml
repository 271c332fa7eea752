format: 2
recorded:
  linux native: 3.24-4.5 3.24.0 3.24.1 every-patch
  macos darwin-target: 3.24-4.5 3.24.0 3.24.1 every-patch
  windows wine: 3.24-4.5 3.24.0 3.24.1
case: 9b73abe06b444aed
step 2:
  Zed_CONFIG:
    3.24-4.5: $BUILD/CMakeFiles/pkgRedirects/zed-config.cmake
    3.24.0 3.24.1: $ROOT/installed/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.24-4.5: $BUILD/CMakeFiles/pkgRedirects/zed-config.cmake
    3.24.0 3.24.1: $BUILD/CMakeFiles/pkgRedirects/zed-config.cmake;$BUILD/CMakeFiles/pkgRedirects/zed-config.cmake;$ROOT/installed/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.24-4.5: unknown
    3.24.0 3.24.1: unknown;unknown;2.5
  Zed_DIR:
    3.24-4.5: $BUILD/CMakeFiles/pkgRedirects
    3.24.0 3.24.1: $ROOT/installed
  Zed_DIR (cache):
    3.24-4.5: PATH=$BUILD/CMakeFiles/pkgRedirects (The directory containing a CMake configuration file for Zed.)
    3.24.0 3.24.1: PATH=$ROOT/installed (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION:
    3.24.0 3.24.1: 2.5
  Zed_VERSION_COUNT:
    3.24-4.5: 4294967295
    3.24.0 3.24.1: 2
  Zed_VERSION_MAJOR:
    3.24-4.5: 0
    3.24.0 3.24.1: 2
  Zed_VERSION_MINOR:
    3.24-4.5: 0
    3.24.0 3.24.1: 5
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
