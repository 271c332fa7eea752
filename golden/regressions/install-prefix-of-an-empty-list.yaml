format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: f04c7819d5dfb210
step 2:
  ZED:
    3.6-3.23 4.0-4.5: $ROOT/guess/zed.h
  ZED (cache):
    3.6-3.23 4.0-4.5: FILEPATH=$ROOT/guess/zed.h (Path to a file.)
run:
  result:
    3.6-3.23 4.0-4.5: success
    3.24-3.31: crash
