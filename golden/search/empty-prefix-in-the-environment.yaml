format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 2:
  ZED:
    3.6-3.31: $BUILD/include
    4.0-4.5: $ROOT/a
  ZED (cache):
    3.6-3.31: PATH=$BUILD/include (Path to a file.)
    4.0-4.5: PATH=$ROOT/a (Path to a file.)
run:
  result: success
