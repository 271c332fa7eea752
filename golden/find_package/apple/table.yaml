format: 1
recorded:
  macos darwin-target: 3.6-4.5
step 1:
  (unspecified):
    3.6-4.1: the file system chose among several directories
  Zed (order):
    - $ROOT/a/Zed.framework/Resources/ZedConfig.cmake
    - $ROOT/a/Zed.framework/Resources/x/ZedConfig.cmake
    - $ROOT/a/Zed.framework/Resources/CMake/ZedConfig.cmake
    - $ROOT/a/Zed.framework/Versions/A/Resources/ZedConfig.cmake
    - $ROOT/a/Zed.framework/Versions/A/Resources/cmake/ZedConfig.cmake
    - $ROOT/a/zED.App/Contents/Resources/ZedConfig.cmake
    - $ROOT/a/zED.App/Contents/Resources/CMake/ZedConfig.cmake
    - $ROOT/a/ZedConfig.cmake
  Zed_CONFIG:
    4.2-4.5: $ROOT/a/Zed.framework/Resources/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    4.2-4.5: $ROOT/a/Zed.framework/Resources/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    4.2-4.5: unknown
  Zed_DIR:
    4.2-4.5: $ROOT/a/Zed.framework/Resources
  Zed_DIR (cache):
    4.2-4.5: PATH=$ROOT/a/Zed.framework/Resources (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT:
    4.2-4.5: 0
  Zed_VERSION_MAJOR:
    4.2-4.5: 0
  Zed_VERSION_MINOR:
    4.2-4.5: 0
  Zed_VERSION_PATCH:
    4.2-4.5: 0
  Zed_VERSION_TWEAK:
    4.2-4.5: 0
run:
  result: success
