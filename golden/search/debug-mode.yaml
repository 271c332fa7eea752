format: 1
recorded:
  linux native: 3.6-4.5
step 2:
  ZED: $ROOT/a
  ZED (cache): PATH=$ROOT/a (Path to a file.)
run:
  result: success
