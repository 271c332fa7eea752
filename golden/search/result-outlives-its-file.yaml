format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 1a6e5471bca6b9dd
step 1:
  ZED: $ROOT/a
  ZED (cache): PATH=$ROOT/a (Path to a file.)
step 2:
  ZED: $ROOT/a
  ZED (cache): PATH=$ROOT/a (Path to a file.)
step 4:
  ZED: $ROOT/a
  ZED (cache): PATH=$ROOT/a (Path to a file.)
step 6:
  ZED: $ROOT/b
  ZED (cache): PATH=$ROOT/b (Path to a file.)
run:
  result: success
run 2:
  result: success
