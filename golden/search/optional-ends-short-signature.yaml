format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 011c30096e6f350a
step 1:
  ZED:
    3.6-4.0: $ROOT/a
    4.1-4.5: ZED-NOTFOUND
  ZED (cache):
    3.6-4.0: PATH=$ROOT/a (Path to a file.)
    4.1-4.5: PATH=ZED-NOTFOUND (Path to a file.)
run:
  result: success
