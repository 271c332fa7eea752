format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  ZED: $ROOT/root/include
  ZED (cache): PATH=$ROOT/root/include (Path to a file.)
  ZED (order): [$ROOT/root/include]
run:
  result: success
