format: 2
recorded:
  linux native: 4.0-4.5 4.0.0 every-patch
  macos darwin-target: 4.0-4.5 4.0.0 every-patch
  windows wine: 4.0-4.5 4.0.0
case: 795f1e7a1e02b96c
step 1:
  Zed::z (IMPORTED_LINK_DEPENDENT_LIBRARIES):
    4.3-4.5: Zed::d
  Zed::z (INTERFACE_COMPILE_FEATURES): c_std_11;cxx_std_17
  Zed::z (INTERFACE_COMPILE_OPTIONS):
    4.5: -Wall
  Zed::z (INTERFACE_LINK_LANGUAGES): C;CXX
  Zed::z (INTERFACE_LINK_LIBRARIES):
    4.0-4.2: Threads::Threads;Zed::b;Yak::c;plain;$<LINK_ONLY:Zed::l>
    4.0.0: Threads::Threads;Zed:b;Yak::c;plain;$<LINK_ONLY:Zed:l>
    4.3-4.5: Threads::Threads;Zed::b;Yak::c;plain;$<COMPILE_ONLY:Zed::c>;$<LINK_ONLY:Zed::l>;m
  Zed::z (INTERFACE_LINK_OPTIONS):
    4.5: -s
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
step 2:
  LANGUAGES: C;CXX
run:
  diagnostics:
    4.0-4.2 4.0.0: [author warning at step 1]
  result: success
