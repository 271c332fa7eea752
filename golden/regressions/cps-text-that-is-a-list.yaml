format: 2
recorded:
  linux native: 4.0-4.5 every-patch
  macos darwin-target: 4.0-4.5 every-patch
  windows wine: 4.0-4.5
matrix:
  - row: 'PACKAGE="version_schema": [],, COMPONENT="type": "archive"'
    case: 0f3c02f96471a98e
    step 1:
      Zed::z (TYPE):
        4.2-4.5: STATIC_LIBRARY
      Zed_CONFIG:
        4.2-4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS:
        4.2-4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS:
        4.2-4.5: 1
      Zed_DIR:
        4.2-4.5: $ROOT/a/cps
      Zed_DIR (cache):
        4.2-4.5: PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND:
        4.2-4.5: 1
      Zed_VERSION:
        4.2-4.5: 1
      Zed_VERSION_COUNT:
        4.2-4.5: 0
      Zed_VERSION_MAJOR:
        4.2-4.5: 0
      Zed_VERSION_MINOR:
        4.2-4.5: 0
      Zed_VERSION_PATCH:
        4.2-4.5: 0
      Zed_VERSION_TWEAK:
        4.2-4.5: 0
    run:
      diagnostics:
        4.2: [author warning at step 1]
      result:
        4.0-4.1: crash
        4.2-4.5: success
  - row: 'PACKAGE=, COMPONENT="type": "archive", "location": []'
    case: 5d05ddde8eb37fe3
    step 1:
      Zed::z (TYPE):
        4.2-4.5: STATIC_LIBRARY
      Zed_CONFIG:
        4.2-4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS:
        4.2-4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS:
        4.2-4.5: 1
      Zed_DIR:
        4.2-4.5: $ROOT/a/cps
      Zed_DIR (cache):
        4.2-4.5: PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND:
        4.2-4.5: 1
      Zed_VERSION:
        4.2-4.5: 1
      Zed_VERSION_COUNT:
        4.2-4.5: 1
      Zed_VERSION_MAJOR:
        4.2-4.5: 1
      Zed_VERSION_MINOR:
        4.2-4.5: 0
      Zed_VERSION_PATCH:
        4.2-4.5: 0
      Zed_VERSION_TWEAK:
        4.2-4.5: 0
    run:
      diagnostics:
        4.2: [author warning at step 1, warning at step 1]
        4.3-4.5: [warning at step 1]
      result:
        4.0-4.1: crash
        4.2-4.5: success
  - row: 'PACKAGE=, COMPONENT="type": {}'
    case: a0029706f1121323
    step 1:
      Zed_CONFIG:
        4.2-4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS:
        4.2-4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS:
        4.2-4.5: 1
      Zed_DIR:
        4.2-4.5: $ROOT/a/cps
      Zed_DIR (cache):
        4.2-4.5: PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND:
        4.2-4.5: 1
      Zed_VERSION:
        4.2-4.5: 1
      Zed_VERSION_COUNT:
        4.2-4.5: 1
      Zed_VERSION_MAJOR:
        4.2-4.5: 1
      Zed_VERSION_MINOR:
        4.2-4.5: 0
      Zed_VERSION_PATCH:
        4.2-4.5: 0
      Zed_VERSION_TWEAK:
        4.2-4.5: 0
    run:
      diagnostics:
        4.2: [author warning at step 1, warning at step 1]
        4.3-4.5: [warning at step 1]
      result:
        4.0-4.1: crash
        4.2-4.5: success
