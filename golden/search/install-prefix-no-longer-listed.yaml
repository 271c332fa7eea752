format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 680f2693afb20cf0
step 2:
  ZED: $ROOT/first
  ZED (cache): PATH=$ROOT/first (Path to a file.)
  ZED (order):
    3.6-3.23 4.0-4.5: [$ROOT/first, $ROOT/last]
    3.24-3.31: [$ROOT/first]
run:
  result: success
