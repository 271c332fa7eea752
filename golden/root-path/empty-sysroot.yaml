format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 2:
  ZED:
    3.6-3.31: $ROOT/host
    4.0-4.5: ZED-NOTFOUND
  ZED (cache):
    3.6-3.31: PATH=$ROOT/host (Path to a file.)
    4.0-4.5: PATH=ZED-NOTFOUND (Path to a file.)
run:
  result: success
