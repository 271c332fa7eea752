format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  ZED: $ROOT/s/include/zed.h
  ZED (cache): FILEPATH=$ROOT/s/include/zed.h (Path to a file.)
run:
  result: success
