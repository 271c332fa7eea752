format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 1fafc9026f6d14af
step 1:
  THREE:
    3.6-3.31: $ROOT/a/b//c/zed.h
    4.0-4.5: $ROOT/a/b/c/zed.h
  THREE (cache):
    3.6-3.31: FILEPATH=$ROOT/a/b//c/zed.h (Path to a file.)
    4.0-4.5: FILEPATH=$ROOT/a/b/c/zed.h (Path to a file.)
step 2:
  AT_THE_END: $ROOT/a/b/c
  AT_THE_END (cache): PATH=$ROOT/a/b/c (Path to a file.)
run:
  result: success
