format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 8a280e089c62056e
step 1:
  ZED: $ROOT/a/include/zed.h
  ZED (cache): FILEPATH=$ROOT/a/include/zed.h (Path to a file.)
  ZED (order): [$ROOT/a/include/zed.h, $ROOT/a/zed.h, $ROOT/b/include/zed.h]
run:
  result: success
