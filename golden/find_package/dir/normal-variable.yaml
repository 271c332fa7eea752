format: 2
recorded:
  linux native: 3.12-4.5 3.19 every-patch
  macos darwin-target: 3.12-4.5 3.19 every-patch
  windows wine: 3.12-4.5
matrix:
  - row: MINIMUM=3.6
    case: 1eeb4634271b2ff4
    run:
      diagnostics:
        3.31-4.5: [deprecation warning at step 1]
      result: success
  - row: MINIMUM=3.6...3.21
    case: 0ad7bc8dba0000a6
    step 1:
      Zed_DIR:
        3.21-4.5: $ROOT/a
    run:
      result: success
