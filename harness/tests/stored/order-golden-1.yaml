format: 1
recorded:
  linux native: 4.3-4.5
  macos darwin-target: 4.3-4.5
  windows wine: 4.5
step 2:
  Zed::c0 (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/a/include
  Zed::c0 (TYPE): INTERFACE_LIBRARY
  Zed_CONFIG: $ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_CONFIGS:
    linux, macos: $ROOT/a/cps/zed.cps;$ROOT/a/ZedConfig.cmake
    windows: $ROOT/a/cps/zed.cps;$ROOT/a/cps/zed.cps;$ROOT/a/ZedConfig.cmake
  Zed_CONSIDERED_VERSIONS:
    linux, macos: 1.2;unknown
    windows: 1.2;1.2;unknown
  Zed_DIR: $ROOT/a
  Zed_DIR (cache): PATH=$ROOT/a (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 3:
  Zed (order): [$ROOT/a/ZedConfig.cmake, $ROOT/a/ZedConfig.cmake]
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
  diagnostics: [error at step 3]
  result: error
