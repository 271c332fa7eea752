format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  ZED: $ROOT/a/bin/zed
  ZED (cache): FILEPATH=$ROOT/a/bin/zed (Path to a program.)
  ZED (order): [$ROOT/a/bin/zed, $ROOT/a/sbin/zed, $ROOT/a/zed, $ROOT/b/bin/zed]
run:
  result: success
