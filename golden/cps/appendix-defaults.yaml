format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.3-4.5
case: b23910030a1a50a5
step 1:
  Zed::core (SPDX_LICENSE): MIT
  Zed::core (TYPE): INTERFACE_LIBRARY
  Zed::default (SPDX_LICENSE): Zlib
  Zed::default (TYPE): INTERFACE_LIBRARY
  Zed::empty (TYPE): INTERFACE_LIBRARY
  Zed::odd (TYPE): INTERFACE_LIBRARY
  Zed::own (SPDX_LICENSE): 0BSD
  Zed::own (TYPE): INTERFACE_LIBRARY
  Zed::placed (IMPORTED_CONFIGURATIONS): FAST;SMALL
  Zed::placed (IMPORTED_LOCATION_FAST): $ROOT/a/fast.a
  Zed::placed (IMPORTED_LOCATION_SMALL): $ROOT/a/small.a
  Zed::placed (INTERFACE_INCLUDE_DIRECTORIES): $ROOT/a/include
  Zed::placed (SPDX_LICENSE): MIT
  Zed::placed (TYPE): STATIC_LIBRARY
  Zed::silent (SPDX_LICENSE): MIT
  Zed::silent (TYPE): INTERFACE_LIBRARY
  Zed::whole (SPDX_LICENSE): MIT
  Zed::whole (TYPE): INTERFACE_LIBRARY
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
  licence: Zlib
step 3:
  core: MIT
  empty: empty-NOTFOUND
  odd: odd-NOTFOUND
  own: 0BSD
  placed: MIT
  silent: MIT
  whole: MIT
step 4:
  Yak::silent (SPDX_LICENSE): MIT
  Yak::silent (TYPE): INTERFACE_LIBRARY
  Yak::whole (SPDX_LICENSE): MIT
  Yak::whole (TYPE): INTERFACE_LIBRARY
  Yak_CONFIG: $ROOT/a/cps/Yak.cps
  Yak_CONSIDERED_CONFIGS: $ROOT/a/cps/Yak.cps
  Yak_CONSIDERED_VERSIONS: unknown
  Yak_DIR: $ROOT/a/cps
  Yak_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Yak.)
  Yak_FOUND: 1
  Yak_VERSION_COUNT: 0
  Yak_VERSION_MAJOR: 0
  Yak_VERSION_MINOR: 0
  Yak_VERSION_PATCH: 0
  Yak_VERSION_TWEAK: 0
step 5:
  Wex::whole (TYPE): INTERFACE_LIBRARY
  Wex_CONFIG: $ROOT/a/cps/Wex.cps
  Wex_CONSIDERED_CONFIGS: $ROOT/a/cps/Wex.cps
  Wex_CONSIDERED_VERSIONS: unknown
  Wex_DIR: $ROOT/a/cps
  Wex_DIR (cache): PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Wex.)
  Wex_FOUND: 1
  Wex_VERSION_COUNT: 0
  Wex_VERSION_MAJOR: 0
  Wex_VERSION_MINOR: 0
  Wex_VERSION_PATCH: 0
  Wex_VERSION_TWEAK: 0
step 6:
  alone: alone-NOTFOUND
  silent: MIT
  whole: MIT
run:
  diagnostics: [warning at step 1, warning at step 5]
  result: success
