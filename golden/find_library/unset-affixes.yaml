format: 1
recorded:
  linux native: 3.22-4.5
step 2:
  ZED: $ROOT/a/libzed.so
  ZED (cache): FILEPATH=$ROOT/a/libzed.so (Path to a library.)
  ZED (order): [$ROOT/a/libzed.so, $ROOT/a/libzed.a]
run:
  result: success
