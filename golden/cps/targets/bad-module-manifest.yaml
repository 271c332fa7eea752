format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.3-4.5
matrix:
  - row: MANIFEST=missing
    case: 13ed7dc61160493d
    step 1:
      Zed::z (IMPORTED_CONFIGURATIONS): RELEASE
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
  - row: MANIFEST=newer
    case: 3364df13b13d1b59
    step 1:
      Zed::z (IMPORTED_CONFIGURATIONS): RELEASE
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
  - row: MANIFEST=incomplete
    case: b33b2d09464cedf3
    step 1:
      Zed::z (IMPORTED_CONFIGURATIONS): RELEASE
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
