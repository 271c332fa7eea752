format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: d03df826e4fd6437
step 2:
  ZED: $ROOT/a/libzed.so.2.0
  ZED (cache): FILEPATH=$ROOT/a/libzed.so.2.0 (Path to a library.)
  ZED (order):
    - $ROOT/a/libzed.so.2.0
    - $ROOT/a/libzed.so.1.10
    - $ROOT/a/libzed.so.1.9
    - $ROOT/a/libzed.so
    - $ROOT/a/libzed.a.9.9
run:
  result: success
