format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.24.0 3.24.1 every-patch
  macos darwin-target: 3.6-4.5 3.19 3.24.0 3.24.1 every-patch
  windows wine: 3.6-4.5 3.24.0 3.24.1
case: d34da7fb2f6cf886
step 2:
  ZED:
    3.6-4.5: $ROOT/a/zed.lib
    3.24.0 3.24.1: $ROOT/a/libzed.lib
  ZED (cache):
    3.6-4.5: FILEPATH=$ROOT/a/zed.lib (Path to a library.)
    3.24.0 3.24.1: FILEPATH=$ROOT/a/libzed.lib (Path to a library.)
run:
  result: success
