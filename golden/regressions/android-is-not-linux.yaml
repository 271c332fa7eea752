format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.25.0 every-patch
case: f8b83af1883a5ebd
step 1:
  ZED:
    3.25.0: $ROOT/a/libzed.so
  ZED (cache):
    3.25.0: FILEPATH=$ROOT/a/libzed.so (Path to a library.)
run:
  result: success
