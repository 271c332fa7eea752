format: 1
recorded:
  linux native: 3.6-4.5
step 2:
  ZED:
    3.6-3.21: $ROOT/a/libzed
    3.22-4.5: $ROOT/a/libzed.so
  ZED (cache):
    3.6-3.21: FILEPATH=$ROOT/a/libzed (Path to a library.)
    3.22-4.5: FILEPATH=$ROOT/a/libzed.so (Path to a library.)
run:
  diagnostics:
    3.6-3.21: [error]
  result:
    3.6-3.21: error
    3.22-4.5: success
