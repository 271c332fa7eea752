format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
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
