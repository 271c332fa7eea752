format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 32c0f030ea7c18ef
step 1:
  ZED: $ROOT/b
  ZED (cache): PATH=$ROOT/b (Path to a file.)
  ZED (order): [$ROOT/b, $ROOT/a, $ROOT/c, $ROOT/d, $ROOT/e]
run:
  result: success
