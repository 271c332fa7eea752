format: 2
recorded:
  linux native: 3.7-4.5 3.19 3.24.0 3.24.1 3.24.2 every-patch
case: 0a3a47410e732fe8
step 2:
  ZED:
    3.7-3.23 3.24.0 3.24.1 3.24.2: $ROOT/a/lib/32/libzed.so
    3.24-4.5: $ROOT/a/lib/libzed.so
  ZED (cache):
    3.7-3.23 3.24.0 3.24.1 3.24.2: FILEPATH=$ROOT/a/lib/32/libzed.so (Path to a library.)
    3.24-4.5: FILEPATH=$ROOT/a/lib/libzed.so (Path to a library.)
run:
  result: success
