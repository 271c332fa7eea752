format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 870ad753715864e5
step 1:
  ZED: $ROOT/prefix
  ZED (cache): PATH=$ROOT/prefix (Path to a file.)
  ZED (order): [$ROOT/prefix, $ROOT/b, $ROOT/a]
run:
  result: success
