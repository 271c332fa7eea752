format: 2
recorded:
  macos darwin-target: 4.3-4.5 every-patch
case: 1a1d6f02b8f32036
step 1:
  Zed (order):
    - $ROOT/a/Zed.framework/Versions/A/Resources/CPS/Zed.cps
    - $ROOT/a/Zed.framework/Resources/cps/Zed.cps
    - $ROOT/a/Zed.framework/Resources/ZedConfig.cmake
    - $ROOT/a/Zed.app/Contents/Resources/CPS/Zed.cps
    - $ROOT/a/Zed.app/Contents/Resources/ZedConfig.cmake
  Zed_CONFIG: $ROOT/a/Zed.framework/Versions/A/Resources/CPS/Zed.cps
  Zed_CONSIDERED_CONFIGS: $ROOT/a/Zed.framework/Versions/A/Resources/CPS/Zed.cps
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/Zed.framework/Versions/A/Resources/CPS
  Zed_DIR (cache): PATH=$ROOT/a/Zed.framework/Versions/A/Resources/CPS (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
