format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 2:
  EIGHT:
    linux: $ROOT/a/lib/libzed.so
    macos: $ROOT/a/lib/libzed.dylib
  EIGHT (cache):
    linux: FILEPATH=$ROOT/a/lib/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/lib/libzed.dylib (Path to a library.)
step 4:
  FOUR:
    linux: $ROOT/a/lib/libzed.so
    macos: $ROOT/a/lib/libzed.dylib
  FOUR (cache):
    linux: FILEPATH=$ROOT/a/lib/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/lib/libzed.dylib (Path to a library.)
step 6:
  X32:
    linux: $ROOT/a/lib/libzed.so
    macos: $ROOT/a/lib/libzed.dylib
  X32 (cache):
    linux: FILEPATH=$ROOT/a/lib/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/lib/libzed.dylib (Path to a library.)
run:
  result: success
