format: 2
recorded:
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: bbe5dd7594f28d05
step 1:
  Zed (order):
    - $ROOT/a/Zed.framework/Resources/ZedConfig.cmake
    - $ROOT/a/Zed.framework/Resources/x/ZedConfig.cmake
    - $ROOT/a/Zed.framework/Resources/CMake/ZedConfig.cmake
    - $ROOT/a/Zed.framework/Versions/A/Resources/ZedConfig.cmake
    - $ROOT/a/Zed.framework/Versions/A/Resources/cmake/ZedConfig.cmake
    - $ROOT/a/zED.App/Contents/Resources/ZedConfig.cmake
    - $ROOT/a/zED.App/Contents/Resources/CMake/ZedConfig.cmake
    - $ROOT/a/ZedConfig.cmake
  Zed_CONFIG: $ROOT/a/Zed.framework/Resources/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    3.6-4.1: (unspecified)
    4.2-4.5: $ROOT/a/Zed.framework/Resources/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    3.6-4.1: (unspecified)
    4.2-4.5: unknown
  Zed_DIR: $ROOT/a/Zed.framework/Resources
  Zed_DIR (cache): PATH=$ROOT/a/Zed.framework/Resources (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
