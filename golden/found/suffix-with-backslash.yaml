format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: a7f25cbef7517c3b
step 1:
  LIBRARY:
    3.6-3.17: $ROOT/e//sub/libzed.so
    3.18-4.5: LIBRARY-NOTFOUND
  LIBRARY (cache):
    3.6-3.17: FILEPATH=$ROOT/e//sub/libzed.so (Path to a library.)
    3.18-4.5: FILEPATH=LIBRARY-NOTFOUND (Path to a library.)
step 2:
  FILE: FILE-NOTFOUND
  FILE (cache): FILEPATH=FILE-NOTFOUND (Path to a file.)
step 3:
  PROGRAM:
    3.6-3.12: PROGRAM-NOTFOUND
    3.13-4.5: $ROOT/e/sub/zed
  PROGRAM (cache):
    3.6-3.12: FILEPATH=PROGRAM-NOTFOUND (Path to a program.)
    3.13-4.5: FILEPATH=$ROOT/e/sub/zed (Path to a program.)
run:
  result: success
