format: 2
recorded:
  linux native: 4.0-4.5 every-patch
  macos darwin-target: 4.0-4.5 every-patch
  windows wine: 4.0-4.5
case: 9f71c6eae6088cec
step 1:
  Zed::z (IMPORTED_IMPLIB): $ROOT/a/cps/../z.lib
  Zed::z (IMPORTED_LOCATION): $ROOT/a/lib/z.so
  Zed::z (IMPORTED_SONAME): $ROOT/a/cps/z.so.1
  Zed::z (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/a/include;$ROOT/a/cps/relative;/absolute/x
  Zed::z (TYPE): SHARED_LIBRARY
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
  result: success
