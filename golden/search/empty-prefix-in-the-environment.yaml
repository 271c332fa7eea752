format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d1eb56b17debc458
step 2:
  ZED:
    3.6-3.31: $BUILD/include
    4.0-4.5: $ROOT/a
  ZED (cache):
    3.6-3.31: PATH=$BUILD/include (Path to a file.)
    4.0-4.5: PATH=$ROOT/a (Path to a file.)
run:
  result: success
