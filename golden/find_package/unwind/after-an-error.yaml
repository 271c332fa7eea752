format: 2
recorded:
  linux native: 4.2-4.5 every-patch
  macos darwin-target: 4.2-4.5 every-patch
  windows wine: 4.2-4.5
case: 0751e4dc85d315f8
step 1:
  Zed_CONFIG: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  diagnostics: ["error at $ROOT/a/inner.cmake:1"]
  result: error
