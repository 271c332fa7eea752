format: 2
recorded:
  linux native: 3.24-4.5 3.24.0 3.24.1 every-patch
  macos darwin-target: 3.24-4.5 3.24.0 3.24.1 every-patch
  windows wine: 3.24-4.5 3.24.0 3.24.1
case: acad482be6967f68
step 1:
  ZED:
    3.24-4.5: $ROOT/guess
    3.24.0 3.24.1: $ROOT/stage/include
  ZED (cache):
    3.24-4.5: PATH=$ROOT/guess (Path to a file.)
    3.24.0 3.24.1: PATH=$ROOT/stage/include (Path to a file.)
run:
  result: success
