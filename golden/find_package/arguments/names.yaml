format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 3ace92354d746449
step 1:
  Zed (order):
    - $ROOT/c/lib/cmake/Elk/YakConfig.cmake
    - $ROOT/c/lib/cmake/Elk/elk-config.cmake
    - $ROOT/d/ElkConfig.cmake
  Zed_CONFIG: $ROOT/c/lib/cmake/Elk/YakConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/c/lib/cmake/Elk/YakConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/c/lib/cmake/Elk
  Zed_DIR (cache): PATH=$ROOT/c/lib/cmake/Elk (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
