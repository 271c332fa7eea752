format: 2
recorded:
  linux native: 3.6-4.5 3.19 3.25.0 every-patch
  windows wine: 3.6-4.5 3.25.0
case: 7887974f1ced5d26
step 1:
  ZED:
    3.6-3.28: $ROOT/msvc/zed.lib
    3.25.0 3.29-4.5: $ROOT/gnu/libzed.a
  ZED (cache):
    3.6-3.28: FILEPATH=$ROOT/msvc/zed.lib (Path to a library.)
    3.25.0 3.29-4.5: FILEPATH=$ROOT/gnu/libzed.a (Path to a library.)
run:
  result: success
