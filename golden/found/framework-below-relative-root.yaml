format: 2
recorded:
  macos darwin-target: 3.6-4.5 3.19 4.1.0 4.1.2 every-patch
case: 03fb24e54fdde38a
step 2:
  Zed_CONFIG:
    3.9-3.31: $BUILD/../root/s/zed.framework/Versions/A/Resources/zed-config.cmake
    4.0-4.5 4.1.0 4.1.2: $ROOT/s/zed.framework/Versions/A/Resources/zed-config.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-3.8: ""
    3.9-3.31: $BUILD/../root/s/zed.framework/Versions/A/Resources/zed-config.cmake
    4.0 4.1.0 4.1.2: ../root/s/zed.framework/Versions/A/Resources/zed-config.cmake
    4.1-4.5: $ROOT/s/zed.framework/Versions/A/Resources/zed-config.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-3.8: ""
    3.9-4.5 4.1.0 4.1.2: unknown
  Zed_DIR:
    3.6-3.8: Zed_DIR-NOTFOUND
    3.9-3.31: $BUILD/../root/s/zed.framework/Versions/A/Resources
    4.0-4.5 4.1.0 4.1.2: $ROOT/s/zed.framework/Versions/A/Resources
  Zed_DIR (cache):
    3.6-3.8: PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
    3.9-3.31: PATH=$BUILD/../root/s/zed.framework/Versions/A/Resources (The directory containing a CMake configuration file for Zed.)
    4.0-4.5 4.1.0 4.1.2: PATH=$ROOT/s/zed.framework/Versions/A/Resources (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.6-3.8: 0
    3.9-4.5 4.1.0 4.1.2: 1
  Zed_VERSION_COUNT:
    3.9-4.5 4.1.0 4.1.2: 0
  Zed_VERSION_MAJOR:
    3.9-4.5 4.1.0 4.1.2: 0
  Zed_VERSION_MINOR:
    3.9-4.5 4.1.0 4.1.2: 0
  Zed_VERSION_PATCH:
    3.9-4.5 4.1.0 4.1.2: 0
  Zed_VERSION_TWEAK:
    3.9-4.5 4.1.0 4.1.2: 0
run:
  diagnostics:
    3.6-3.8: [warning at step 2]
  result: success
