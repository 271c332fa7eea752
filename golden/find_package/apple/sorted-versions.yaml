format: 2
recorded:
  macos darwin-target: 4.0-4.5 every-patch
case: b3f493f450587a86
step 1:
  Zed (order):
    - $ROOT/a/Zed.framework/Versions/10/Resources/ZedConfig.cmake
    - $ROOT/a/Zed.framework/Versions/9/Resources/ZedConfig.cmake
    - $ROOT/a/Zed.framework/Versions/2/Resources/ZedConfig.cmake
    - $ROOT/a/Zed.framework/Versions/.9/Resources/ZedConfig.cmake
  Zed_CONFIG: $ROOT/a/Zed.framework/Versions/10/Resources/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/Zed.framework/Versions/10/Resources/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/Zed.framework/Versions/10/Resources
  Zed_DIR (cache): PATH=$ROOT/a/Zed.framework/Versions/10/Resources (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
