format: 2
recorded:
  linux native: 3.24-4.5 3.24.0 3.24.1 every-patch
  macos darwin-target: 3.24-4.5 3.24.0 3.24.1 every-patch
  windows wine: 3.24-4.5 3.24.0 3.24.1
case: 49fa60fcac98895d
step 1:
  ZED:
    3.24-4.5: $ROOT/stage/include
    3.24.0 3.24.1: $ROOT/guess
  ZED (cache):
    3.24-4.5: PATH=$ROOT/stage/include (Path to a file.)
    3.24.0 3.24.1: PATH=$ROOT/guess (Path to a file.)
run:
  result: success
