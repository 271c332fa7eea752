format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 1fce88e20ce77afe
step 2:
  EIGHT:
    linux: $ROOT/a/lib/libzed.so
    macos: $ROOT/a/lib/libzed.dylib
    windows: $ROOT/a/lib/zed.lib
  EIGHT (cache):
    linux: FILEPATH=$ROOT/a/lib/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/lib/libzed.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
step 4:
  FOUR:
    linux: $ROOT/a/lib/libzed.so
    macos: $ROOT/a/lib/libzed.dylib
    windows: $ROOT/a/lib/zed.lib
  FOUR (cache):
    linux: FILEPATH=$ROOT/a/lib/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/lib/libzed.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
step 6:
  X32:
    linux: $ROOT/a/lib/libzed.so
    macos: $ROOT/a/lib/libzed.dylib
    windows: $ROOT/a/lib/zed.lib
  X32 (cache):
    linux: FILEPATH=$ROOT/a/lib/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/lib/libzed.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
run:
  result: success
