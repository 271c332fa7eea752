format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 2ae4b33e72678d05
step 1:
  Zed_CONFIG: $ROOT/space/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/space/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/space
  Zed_DIR (cache): PATH=$ROOT/space (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 3:
  Zed_CONSIDERED_CONFIGS:
    3.6-3.11: $ROOT/space/ZedConfig.cmake;$ROOT/c/ZedConfig.cmake
    3.12-3.14: $ROOT/space/ZedConfig.cmake;$ROOT/c/ZedConfig.cmake;$ROOT/space/ZedConfig.cmake
    3.15-4.5: $ROOT/space/ZedConfig.cmake;$ROOT/c/ZedConfig.cmake;(unspecified)
  Zed_CONSIDERED_VERSIONS:
    3.6-3.11: unknown;unknown
    3.12-3.14: unknown;unknown;unknown
    3.15-4.5: unknown;unknown;(unspecified)
  Zed_DIR: Zed_DIR-NOTFOUND
  Zed_DIR (cache): PATH=Zed_DIR-NOTFOUND (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 0
  Zed_ROOT: $ROOT/space
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  diagnostics: [warning at step 3]
  result: success
