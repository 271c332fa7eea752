format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 28b4b9c0a7327f95
step 1:
  ZED: $ROOT/c
  ZED (cache): PATH=$ROOT/c (Path to a file.)
  ZED (order): [$ROOT/c, $ROOT/d]
run:
  result: success
