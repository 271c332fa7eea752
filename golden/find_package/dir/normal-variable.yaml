format: 1
recorded:
  linux native: 3.12-4.5
  macos darwin-target: 3.12-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
matrix:
  - row: MINIMUM=3.6
    run:
      diagnostics:
        3.31-4.5: [deprecation warning at step 1]
      result: success
  - row: MINIMUM=3.6...3.21
    step 1:
      Zed_DIR:
        3.21-4.5: $ROOT/a
    run:
      result: success
