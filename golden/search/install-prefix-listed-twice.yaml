format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: a3235690462bffc3
step 2:
  ZED:
    3.6-3.23: $ROOT/install
    3.24-4.5: $ROOT/system
  ZED (cache):
    3.6-3.23: PATH=$ROOT/install (Path to a file.)
    3.24-4.5: PATH=$ROOT/system (Path to a file.)
  ZED (order):
    3.6-3.23: [$ROOT/install, $ROOT/system]
    3.24-4.5: [$ROOT/system, $ROOT/install]
run:
  result: success
