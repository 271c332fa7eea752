format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.3-4.5
case: d07afb429818887b
step 1:
  Zed (order):
    - $ROOT/azed/cps/Zed.cps
    - $ROOT/azed/Zed.cps
    - $ROOT/azed/x/Zed.cps
    - $ROOT/cZed/Zed.cps
    - $ROOT/hint/Zed.framework/Resources/ZedConfig.cmake
    - $ROOT/hint/ZedConfig.cmake
  Zed_CONFIG: $ROOT/azed/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS: $ROOT/azed/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/azed/cps
  Zed_DIR (cache): PATH=$ROOT/azed/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  result: success
