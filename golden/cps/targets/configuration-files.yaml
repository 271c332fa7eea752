format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.3-4.5
case: dea37c4599537b9e
step 1:
  Zed::x (IMPORTED_CONFIGURATIONS): DEBUG
  Zed::x (IMPORTED_LOCATION_DEBUG): $ROOT/a/cps/x.a
  Zed::x (TYPE): STATIC_LIBRARY
  Zed::z (IMPORTED_CONFIGURATIONS): RELEASE;DEBUG
  Zed::z (IMPORTED_LOCATION_DEBUG): $ROOT/a/d.a
  Zed::z (IMPORTED_LOCATION_RELEASE): $ROOT/a/r.a
  Zed::z (INTERFACE_INCLUDE_DIRECTORIES): $<$<CONFIG:release>:/again>
  Zed::z (TYPE): STATIC_LIBRARY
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
  diagnostics: [warning at step 1]
  result: success
