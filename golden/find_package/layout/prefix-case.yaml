format: 2
recorded:
  windows wine: 3.6-4.5 4.1.0 4.1.2 every-patch
case: b68de7bbabc49722
step 1:
  HERE: $ROOT/Apps/Lib/CMake/zed/Sub/zedconfig.cmake
  Zed_CONFIG:
    3.6-3.31: $ROOT/Apps/lib/cmake/zed/SUB/ZedConfig.cmake
    4.0-4.5 4.1.0 4.1.2: $ROOT/Apps/Lib/CMake/zed/Sub/zedconfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-3.31: $ROOT/Apps/lib/cmake/zed/SUB/ZedConfig.cmake
    4.0 4.1.0 4.1.2: $ROOT/apps/lib/cmake/zed/SUB/ZedConfig.cmake
    4.1-4.5: $ROOT/Apps/Lib/CMake/zed/Sub/zedconfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR:
    3.6-3.31: $ROOT/Apps/lib/cmake/zed/SUB
    4.0-4.5 4.1.0 4.1.2: $ROOT/Apps/Lib/CMake/zed/Sub
  Zed_DIR (cache):
    3.6-3.31: PATH=$ROOT/Apps/lib/cmake/zed/SUB (The directory containing a CMake configuration file for Zed.)
    4.0-4.5 4.1.0 4.1.2: PATH=$ROOT/Apps/Lib/CMake/zed/Sub (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 3:
  HERE: $ROOT/Apps/Lib/CMake/zed/Sub/zedconfig.cmake
  Zed_CONFIG:
    3.6-3.31: $ROOT/APPS/lib/cmake/ZED/sub/ZedConfig.cmake
    4.0-4.5 4.1.0 4.1.2: $ROOT/Apps/Lib/CMake/zed/Sub/zedconfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-4.0 4.1.0 4.1.2: $ROOT/APPS/lib/cmake/ZED/sub/ZedConfig.cmake
    4.1-4.5: $ROOT/Apps/Lib/CMake/zed/Sub/zedconfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/APPS/lib/cmake/ZED/sub
  Zed_DIR (cache):
    3.6-3.31: PATH=$ROOT/Apps/lib/cmake/zed/SUB (The directory containing a CMake configuration file for Zed.)
    4.0-4.5 4.1.0 4.1.2: PATH=$ROOT/Apps/Lib/CMake/zed/Sub (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
