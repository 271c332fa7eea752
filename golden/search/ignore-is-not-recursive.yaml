format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 67cd76a3b662dc7e
step 1:
  ZED: $ROOT/a/include
  ZED (cache): PATH=$ROOT/a/include (Path to a file.)
  ZED (order): [$ROOT/a/include, $ROOT/a/two]
run:
  result: success
