format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d547088c88ed8638
step 1:
  Zed::zed (IMPORTED_CONFIGURATIONS): Release
  Zed::zed (IMPORTED_LOCATION_RELEASE): $ROOT/a/zed.a
  Zed::zed (INTERFACE_COMPILE_DEFINITIONS): ONE
  Zed::zed (TYPE): STATIC_LIBRARY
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
step 2:
  Zed::zed (INTERFACE_COMPILE_DEFINITIONS): ONE;TWO
run:
  result: success
