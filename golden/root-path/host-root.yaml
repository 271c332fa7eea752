format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  ZED:
    3.6-3.10: /$ROOT/host
    3.11-4.5: $ROOT/host
  ZED (cache):
    3.6-3.10: PATH=/$ROOT/host (Path to a file.)
    3.11-4.5: PATH=$ROOT/host (Path to a file.)
run:
  result: success
