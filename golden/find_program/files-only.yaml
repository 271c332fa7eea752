format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 05fccb6fbe4c282c
step 1:
  ZED: $ROOT/c/zed
  ZED (cache): FILEPATH=$ROOT/c/zed (Path to a program.)
run:
  result: success
