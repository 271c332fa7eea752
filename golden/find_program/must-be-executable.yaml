format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: b67e4a5f2547aaad
step 1:
  ZED:
    3.6-3.18: $ROOT/a/zed
    3.19-4.5: $ROOT/b/zed
  ZED (cache):
    3.6-3.18: FILEPATH=$ROOT/a/zed (Path to a program.)
    3.19-4.5: FILEPATH=$ROOT/b/zed (Path to a program.)
run:
  result: success
