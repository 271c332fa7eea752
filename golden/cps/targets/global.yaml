format: 2
recorded:
  linux native: 4.0-4.5 every-patch
  macos darwin-target: 4.0-4.5 every-patch
  windows wine: 4.0-4.5
case: 28ce163cc79c6aac
step 1:
  Zed (IMPORTED_GLOBAL):
    4.3-4.5: TRUE
  Zed (INTERFACE_LINK_LIBRARIES): Zed::z
  Zed (TYPE): INTERFACE_LIBRARY
  Zed::z (IMPORTED_GLOBAL):
    4.3-4.5: TRUE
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
  COMPONENT:
    4.0-4.2: FALSE
    4.3-4.5: TRUE
  DEFAULT:
    4.0-4.2: FALSE
    4.3-4.5: TRUE
run:
  diagnostics:
    4.0-4.2: [author warning at step 1]
  result: success
