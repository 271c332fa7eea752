format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 5aee0f52d736ee19
step 1:
  COMPLETED:
    3.6-3.31: $ROOT/a/./sub/libzed.so
    4.0-4.5: $ROOT/a/sub/libzed.so
  COMPLETED (cache):
    3.6-3.31: FILEPATH=$ROOT/a/./sub/libzed.so (Path to a library.)
    4.0-4.5: FILEPATH=$ROOT/a/sub/libzed.so (Path to a library.)
step 2:
  WHOLE: $ROOT/a/sub/libzed.so
  WHOLE (cache): FILEPATH=$ROOT/a/sub/libzed.so (Path to a library.)
step 3:
  COMPLETED_PAST_LINK:
    3.6-3.31: $ROOT/a/link/../libzed.so
    4.0-4.5: $ROOT/b/libzed.so
  COMPLETED_PAST_LINK (cache):
    3.6-3.31: FILEPATH=$ROOT/a/link/../libzed.so (Path to a library.)
    4.0-4.5: FILEPATH=$ROOT/b/libzed.so (Path to a library.)
step 4:
  WHOLE_PAST_LINK:
    3.6-3.31: $ROOT/a/libzed.so
    4.0-4.5: $ROOT/b/libzed.so
  WHOLE_PAST_LINK (cache):
    3.6-3.31: FILEPATH=$ROOT/a/libzed.so (Path to a library.)
    4.0-4.5: FILEPATH=$ROOT/b/libzed.so (Path to a library.)
run:
  result: success
