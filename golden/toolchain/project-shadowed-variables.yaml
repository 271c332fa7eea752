format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.30.0 3.30.1 3.30.2 3.30.3 every-patch
  macos darwin-target: 3.6-4.5 3.19 3.30.0 3.30.1 3.30.2 3.30.3 every-patch
  windows wine: 3.6-4.5 3.30.0 3.30.1 3.30.2 3.30.3
matrix:
  - row: POLICIES=3.6
    step 1:
      Zed_BINARY_DIR:
        3.30.3: $BUILD
      Zed_SOURCE_DIR:
        3.6-3.20 3.30-4.5 3.30.3: $SOURCE
        3.21-3.29 3.30.0 3.30.1 3.30.2: decoy
      Zed_SOURCE_DIR (cache): STATIC=$SOURCE (Value Computed by CMake)
    run:
      diagnostics:
        3.31-4.5: [deprecation warning at step 1]
      result: success
  - row: POLICIES=${CMAKE_VERSION}
    step 1:
      Zed_BINARY_DIR:
        3.30.3 3.31-4.5: $BUILD
      Zed_SOURCE_DIR:
        3.6-3.20 3.30-4.5 3.30.3: $SOURCE
        3.21-3.29 3.30.0 3.30.1 3.30.2: decoy
      Zed_SOURCE_DIR (cache): STATIC=$SOURCE (Value Computed by CMake)
    run:
      result: success
