format: 2
recorded:
  linux native: 4.0-4.5 4.0.0 every-patch
  macos darwin-target: 4.0-4.5 4.0.0 every-patch
  windows wine: 4.0-4.5 4.0.0
case: 676a5c59fe350a87
step 1:
  Zed::z (TYPE): INTERFACE_LIBRARY
  Zed_CONFIG: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/cps
  Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
step 2:
  Zed_CONFIG: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_CONFIGS: $ROOT/a/cps/Zed.cps
  Zed_CONSIDERED_VERSIONS: unknown
  Zed_DIR: $ROOT/a/cps
  Zed_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
  Zed_FOUND: 1
  Zed_VERSION_COUNT: 0
  Zed_VERSION_MAJOR: 0
  Zed_VERSION_MINOR: 0
  Zed_VERSION_PATCH: 0
  Zed_VERSION_TWEAK: 0
run:
  diagnostics:
    4.0-4.2: [author warning at step 1]
    4.0.0: [author warning at step 1, error at step 2]
  result:
    4.0-4.5: success
    4.0.0: error
