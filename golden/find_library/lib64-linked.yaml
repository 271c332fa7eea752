format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 1a8ba9b1fa9657b5
step 2:
  LIB64_IS_THE_LINK:
    3.6-3.7: $ROOT/a/lib64/libzed.so
    3.8-4.5: $ROOT/a/lib/libzed.so
  LIB64_IS_THE_LINK (cache):
    3.6-3.7: FILEPATH=$ROOT/a/lib64/libzed.so (Path to a library.)
    3.8-4.5: FILEPATH=$ROOT/a/lib/libzed.so (Path to a library.)
step 3:
  LIB_IS_THE_LINK:
    3.6-3.7: $ROOT/b/lib64/libzed.so
    3.8-4.5: $ROOT/b/lib/libzed.so
  LIB_IS_THE_LINK (cache):
    3.6-3.7: FILEPATH=$ROOT/b/lib64/libzed.so (Path to a library.)
    3.8-4.5: FILEPATH=$ROOT/b/lib/libzed.so (Path to a library.)
step 4:
  SUBDIRECTORY:
    3.6-3.7: $ROOT/c/64/libzed.so
    3.8-4.5: $ROOT/c/libzed.so
  SUBDIRECTORY (cache):
    3.6-3.7: FILEPATH=$ROOT/c/64/libzed.so (Path to a library.)
    3.8-4.5: FILEPATH=$ROOT/c/libzed.so (Path to a library.)
step 5:
  ELSEWHERE: $ROOT/d/lib64/libzed.so
  ELSEWHERE (cache): FILEPATH=$ROOT/d/lib64/libzed.so (Path to a library.)
run:
  result: success
