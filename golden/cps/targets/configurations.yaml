format: 2
recorded:
  linux native: 4.0-4.5 4.0.0 every-patch
  macos darwin-target: 4.0-4.5 4.0.0 every-patch
  windows wine: 4.0-4.5 4.0.0
case: 3e8eb92fd251e695
step 1:
  Zed::z (IMPORTED_CONFIGURATIONS):
    4.0-4.1 4.0.0: RELEASE;OTHER;SMALL;RELEASE;SMALL;DEBUG
    4.2-4.5: RELEASE;SMALL;DEBUG
  Zed::z (IMPORTED_LINK_DEPENDENT_LIBRARIES_RELEASE):
    4.3-4.5: Zed::d
  Zed::z (IMPORTED_LOCATION_DEBUG): $ROOT/a/cps/d.so
  Zed::z (IMPORTED_LOCATION_RELEASE): $ROOT/a/cps/r.so
  Zed::z (INTERFACE_COMPILE_DEFINITIONS):
    4.2-4.5: $<$<CONFIG:Release>:R>
  Zed::z (INTERFACE_COMPILE_DEFINITIONS_RELEASE):
    4.0-4.1 4.0.0: R
  Zed::z (INTERFACE_COMPILE_FEATURES): $<$<CONFIG:Release>:c_std_11>
  Zed::z (INTERFACE_INCLUDE_DIRECTORIES):
    4.2-4.5: $<$<CONFIG:Release>:$<$<COMPILE_LANGUAGE:C>:/r>>
  Zed::z (INTERFACE_INCLUDE_DIRECTORIES_RELEASE):
    4.0-4.1 4.0.0: $<$<COMPILE_LANGUAGE:C>:/r>
  Zed::z (INTERFACE_LINK_LIBRARIES):
    4.2-4.5: $<$<CONFIG:Release>:Zed::b>
  Zed::z (INTERFACE_LINK_LIBRARIES_RELEASE):
    4.0-4.1: Zed::b
    4.0.0: Zed:b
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
    4.0-4.2 4.0.0: [author warning at step 1]
  result: success
