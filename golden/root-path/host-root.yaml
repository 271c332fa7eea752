format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 36e1007e6b66c162
step 1:
  ZED:
    3.6-3.10: /$ROOT/host
    3.11-4.5: $ROOT/host
  ZED (cache):
    3.6-3.10: PATH=/$ROOT/host (Path to a file.)
    3.11-4.5: PATH=$ROOT/host (Path to a file.)
run:
  result: success
