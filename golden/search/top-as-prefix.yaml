format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: bdb785e8f9cb9a40
step 1:
  ZED: $ROOT/root/include
  ZED (cache): PATH=$ROOT/root/include (Path to a file.)
  ZED (order): [$ROOT/root/include]
run:
  result: success
