format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d4bdb110ebafd0e8
step 1:
  ZED: $ROOT/a/zed-2
  ZED (cache): PATH=$ROOT/a/zed-2 (Path to a file.)
run:
  result: success
