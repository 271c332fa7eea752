format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  ZED: $ROOT/c/zed
  ZED (cache): FILEPATH=$ROOT/c/zed (Path to a program.)
run:
  result: success
