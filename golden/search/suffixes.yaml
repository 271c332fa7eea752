format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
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
