format: 2
recorded:
  linux native: 3.20-4.5 3.21.0 3.21.1 3.21.2 every-patch
case: ad3ef903e97b3bc5
step 1:
  CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH:
    3.20 3.21.0 3.21.1 3.21.2: OFF
  ZED:
    3.20 3.21.0 3.21.1 3.21.2: $ROOT/guess/zed
    3.21-4.5: $ROOT/host/bin/zed
  ZED (cache):
    3.20 3.21.0 3.21.1 3.21.2: FILEPATH=$ROOT/guess/zed (Path to a program.)
    3.21-4.5: FILEPATH=$ROOT/host/bin/zed (Path to a program.)
step 2:
  Zed_CONFIG:
    3.21-4.5: $ROOT/host/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.20 3.21.0 3.21.1 3.21.2: ""
    3.21-4.5: $ROOT/host/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.20 3.21.0 3.21.1 3.21.2: ""
    3.21-4.5: unknown
  Zed_DIR:
    3.20 3.21.0 3.21.1 3.21.2: Zed_DIR-NOTFOUND
    3.21-4.5: $ROOT/host
  Zed_DIR (cache):
    3.20 3.21.0 3.21.1 3.21.2: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
    3.21-4.5: PATH=$ROOT/host (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.20 3.21.0 3.21.1 3.21.2: 0
    3.21-4.5: 1
  Zed_VERSION_COUNT:
    3.21-4.5: 0
  Zed_VERSION_MAJOR:
    3.21-4.5: 0
  Zed_VERSION_MINOR:
    3.21-4.5: 0
  Zed_VERSION_PATCH:
    3.21-4.5: 0
  Zed_VERSION_TWEAK:
    3.21-4.5: 0
run:
  result: success
