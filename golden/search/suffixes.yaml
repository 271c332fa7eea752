format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: cd4964f80e8f4219
step 1:
  ZED: $ROOT/a/include/one
  ZED (cache): PATH=$ROOT/a/include/one (Path to a file.)
  ZED (order):
    - $ROOT/a/include/one
    - $ROOT/a/include/two
    - $ROOT/a/include
    - $ROOT/a/one
    - $ROOT/a
    - $ROOT/b/two
run:
  result: success
