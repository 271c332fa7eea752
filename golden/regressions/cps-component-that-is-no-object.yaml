format: 2
recorded:
  linux native: 4.0-4.5 every-patch
  macos darwin-target: 4.0-4.5 every-patch
  windows wine: 4.0-4.5
matrix:
  - row: COMPONENT=5
    case: 7958145278923598
    step 1:
      Zed_CONFIG:
        4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS:
        4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS:
        4.5: unknown
      Zed_DIR:
        4.5: $ROOT/a/cps
      Zed_DIR (cache):
        4.5: PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND:
        4.5: 1
      Zed_VERSION_COUNT:
        4.5: 0
      Zed_VERSION_MAJOR:
        4.5: 0
      Zed_VERSION_MINOR:
        4.5: 0
      Zed_VERSION_PATCH:
        4.5: 0
      Zed_VERSION_TWEAK:
        4.5: 0
    run:
      diagnostics:
        4.5: [warning at step 1]
      result:
        4.0-4.4: crash
        4.5: success
  - row: 'COMPONENT={"type": "interface", "configurations": ["Debug"]}'
    case: 0fc5162e280adf47
    step 1:
      Zed::z (TYPE):
        4.5: INTERFACE_LIBRARY
      Zed_CONFIG:
        4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_CONFIGS:
        4.5: $ROOT/a/cps/Zed.cps
      Zed_CONSIDERED_VERSIONS:
        4.5: unknown
      Zed_DIR:
        4.5: $ROOT/a/cps
      Zed_DIR (cache):
        4.5: PATH=$ROOT/a/cps (The directory containing a CMake configuration file for Zed.)
      Zed_FOUND:
        4.5: 1
      Zed_VERSION_COUNT:
        4.5: 0
      Zed_VERSION_MAJOR:
        4.5: 0
      Zed_VERSION_MINOR:
        4.5: 0
      Zed_VERSION_PATCH:
        4.5: 0
      Zed_VERSION_TWEAK:
        4.5: 0
    run:
      diagnostics:
        4.5: [warning at step 1]
      result:
        4.0-4.4: crash
        4.5: success
