format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d457c9b86dff08df
step 2:
  ZED: $ROOT/a
  ZED (cache): PATH=$ROOT/a (Path to a file.)
run:
  result: success
