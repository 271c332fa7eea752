format: 2
recorded:
  linux native: 3.6-4.5 3.19 4.0.0 every-patch
  macos darwin-target: 3.6-4.5 3.19 4.0.0 every-patch
  windows wine: 3.6-4.5 4.0.0
case: 143f404063d0dab7
step 1:
  NEEDED:
    3.6-4.5: one=1 two=0
    4.0.0: one=1 two=1
  Zed_CONFIG:
    3.6-4.5: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND:
    3.6-4.5: 1
    4.0.0: 0
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  diagnostics:
    4.0.0: ["warning at $ROOT/modules/FindZed.cmake:1"]
  result: success
