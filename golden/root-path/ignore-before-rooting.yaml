format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  ZED: $ROOT/root/opt/b
  ZED (cache): PATH=$ROOT/root/opt/b (Path to a file.)
run:
  result: success
