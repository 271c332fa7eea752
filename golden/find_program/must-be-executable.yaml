format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  ZED:
    3.6-3.18: $ROOT/a/zed
    3.20-4.5: $ROOT/b/zed
  ZED (cache):
    3.6-3.18: FILEPATH=$ROOT/a/zed (Path to a program.)
    3.20-4.5: FILEPATH=$ROOT/b/zed (Path to a program.)
run:
  result: success
