format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
matrix:
  - row: FLAGS=REQUIRED OPTIONAL
    case: a34ebc1f8ab5790f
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
    case: d6ebe14d06ad971d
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
