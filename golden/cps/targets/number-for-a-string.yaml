format: 2
recorded:
  linux native: 4.0-4.5 every-patch
  macos darwin-target: 4.0-4.5 every-patch
  windows wine: 4.0-4.5
matrix:
  - row: 'ATTRIBUTE="location": 5'
    case: 9ff46dbd09eabbe8
    step 1:
      Zed::z (IMPORTED_LOCATION):
        4.0-4.1: $ROOT/a/cps/5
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
        4.0-4.1: [author warning at step 1]
        4.2: [author warning at step 1, warning at step 1]
        4.3-4.5: [warning at step 1]
      result: success
  - row: 'ATTRIBUTE="link_name": true'
    case: b544708cc1d28864
    step 1:
      Zed::z (IMPORTED_SONAME):
        4.0-4.1: $ROOT/a/cps/true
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
        4.0-4.1: [author warning at step 1]
        4.2: [author warning at step 1, warning at step 1]
        4.3-4.5: [warning at step 1]
      result: success
  - row: 'ATTRIBUTE="license": 1.5'
    case: 0d1498aaa851c093
    step 1:
      Zed::z (SPDX_LICENSE):
        4.1: 1.5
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
        4.0-4.1: [author warning at step 1]
        4.2: [author warning at step 1, warning at step 1]
        4.3-4.5: [warning at step 1]
      result: success
  - row: 'ATTRIBUTE="link_location": null'
    case: 56f64446605f9e8c
    step 1:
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
  - row: 'ATTRIBUTE="includes": [5]'
    case: e1ec7e941eb4dd39
    step 1:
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
