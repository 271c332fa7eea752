format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.3-4.5
case: 802fef9b563c194e
step 1:
  Zed::x (TYPE): INTERFACE_LIBRARY
  Zed::y (IMPORTED_CONFIGURATIONS): DEBUG
  Zed::y (INTERFACE_LINK_LIBRARIES): $<$<CONFIG:Debug>:dl>
  Zed::y (TYPE): INTERFACE_LIBRARY
  Zed::z (INTERFACE_LINK_LIBRARIES): $<LINK_ONLY:Zed::y>;m;@prefix@/libyak.a;:y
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
run:
  result: success
