format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 5c89a6ca3d4f8427
step 1:
  COMPLETED:
    3.6-3.17: $ROOT/a/libzed.so
    3.18-4.5: $ROOT/b/libzed.so
  COMPLETED (cache):
    3.6-3.17: FILEPATH=$ROOT/a/libzed.so (Path to a library.)
    3.18-4.5: FILEPATH=$ROOT/b/libzed.so (Path to a library.)
step 2:
  WHOLE: $ROOT/b/libzed.so
  WHOLE (cache): FILEPATH=$ROOT/b/libzed.so (Path to a library.)
run:
  result: success
