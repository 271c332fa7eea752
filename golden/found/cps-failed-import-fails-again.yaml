format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
case: c1c80fb9e8fdbac1
step 2:
  Zed::c14 (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/a/include
  Zed::c14 (TYPE): INTERFACE_LIBRARY
  Zed_CONFIG: $ROOT/b/l/cps/zed.cps
  Zed_CONSIDERED_CONFIGS: $ROOT/b/l/cps/zed.cps
  Zed_CONSIDERED_VERSIONS: 1.2
  Zed_DIR: $ROOT/b/l/cps
  Zed_DIR (cache): PATH=$ROOT/b/l/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION: 1.2
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 4:
  Zed_CONFIG: $ROOT/c/cps/zed.cps
  Zed_CONSIDERED_CONFIGS: $ROOT/c/cps/zed.cps
  Zed_CONSIDERED_VERSIONS: 1.2
  Zed_DIR: $ROOT/b/l/cps
  Zed_DIR (cache): PATH=$ROOT/b/l/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION: 1.2
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 5:
  Zed_CONFIG: $ROOT/c/cps/zed.cps
  Zed_CONSIDERED_CONFIGS: $ROOT/c/cps/zed.cps
  Zed_CONSIDERED_VERSIONS: 1.2
  Zed_DIR: $ROOT/b/l/cps
  Zed_DIR (cache): PATH=$ROOT/b/l/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION: 1.2
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  diagnostics: [error at step 4, error at step 5]
  result: error
