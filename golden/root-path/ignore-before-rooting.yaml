format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 4a7b60059935fa40
step 1:
  ZED: $ROOT/root/opt/b
  ZED (cache): PATH=$ROOT/root/opt/b (Path to a file.)
run:
  result: success
