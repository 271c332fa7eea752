format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 4ab9075b6046b2de
step 1:
  COMPLETED:
    linux: $ROOT/b/libzed.so
    macos: $ROOT/b/libzed.dylib
    windows: $ROOT/b/zed.lib
  COMPLETED (cache):
    linux: FILEPATH=$ROOT/b/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/b/libzed.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/b/zed.lib (Path to a library.)
step 2:
  WHOLE:
    linux: $ROOT/b/libzed.so
    macos: $ROOT/b/libzed.dylib
    windows: $ROOT/b/zed.lib
  WHOLE (cache):
    linux: FILEPATH=$ROOT/b/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/b/libzed.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/b/zed.lib (Path to a library.)
run:
  result: success
