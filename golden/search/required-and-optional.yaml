format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
matrix:
  - row: FLAGS=REQUIRED OPTIONAL
    step 1:
      ZED:
        3.6-4.0: $ROOT/a
      ZED (cache):
        3.6-4.0: PATH=$ROOT/a (Path to a file.)
    run:
      diagnostics:
        4.1-4.5: [error at step 1]
      result:
        3.6-4.0: success
        4.1-4.5: error
  - row: FLAGS=OPTIONAL REQUIRED
    step 1:
      ZED:
        3.6-4.0: $ROOT/a
      ZED (cache):
        3.6-4.0: PATH=$ROOT/a (Path to a file.)
    run:
      diagnostics:
        4.1-4.5: [error at step 1]
      result:
        3.6-4.0: success
        4.1-4.5: error
