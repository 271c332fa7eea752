format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 1164d0d75415a270
step 1:
  ZED:
    3.6-3.22: $ROOT/a/include
    3.23-4.5: $ROOT/b
  ZED (cache):
    3.6-3.22: PATH=$ROOT/a/include (Path to a file.)
    3.23-4.5: PATH=$ROOT/b (Path to a file.)
  ZED (order):
    3.6-3.22: [$ROOT/a/include, $ROOT/a, $ROOT/b]
    3.23-4.5: [$ROOT/b, $ROOT/a/include, $ROOT/a]
run:
  result: success
