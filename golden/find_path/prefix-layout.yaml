format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 4f4e25d4c85d973b
step 1:
  ZED: $ROOT/a/include
  ZED (cache): PATH=$ROOT/a/include (Path to a file.)
  ZED (order): [$ROOT/a/include, $ROOT/a, $ROOT/b/include]
run:
  result: success
