format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  ZED:
    3.6-4.0: $ROOT/a
    4.1-4.5: ZED-NOTFOUND
  ZED (cache):
    3.6-4.0: PATH=$ROOT/a (Path to a file.)
    4.1-4.5: PATH=ZED-NOTFOUND (Path to a file.)
run:
  result: success
