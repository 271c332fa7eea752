format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: a006d8c91286c1de
step 1:
  A_FILE: /$ROOT/a/zed.h
  A_FILE (cache): FILEPATH=/$ROOT/a/zed.h (Path to a file.)
step 2:
  A_LIBRARY:
    3.6-3.31: /$ROOT/a/libzed.so
    4.0-4.5: $ROOT/a/libzed.so
  A_LIBRARY (cache):
    3.6-3.31: FILEPATH=/$ROOT/a/libzed.so (Path to a library.)
    4.0-4.5: FILEPATH=$ROOT/a/libzed.so (Path to a library.)
step 3:
  A_PROGRAM:
    3.6-3.12 3.14-3.31: /$ROOT/a/zed
    3.13 4.0-4.5: $ROOT/a/zed
  A_PROGRAM (cache):
    3.6-3.12 3.14-3.31: FILEPATH=/$ROOT/a/zed (Path to a program.)
    3.13 4.0-4.5: FILEPATH=$ROOT/a/zed (Path to a program.)
run:
  result: success
