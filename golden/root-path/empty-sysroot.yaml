format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: a7c3ffd099887f1f
step 2:
  ZED:
    3.6-3.31: $ROOT/host
    4.0-4.5: ZED-NOTFOUND
  ZED (cache):
    3.6-3.31: PATH=$ROOT/host (Path to a file.)
    4.0-4.5: PATH=ZED-NOTFOUND (Path to a file.)
run:
  result: success
