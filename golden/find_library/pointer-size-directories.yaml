format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 2202508c7101d005
step 2:
  UNKNOWN:
    linux: $ROOT/a/lib/libzed.so
    macos: $ROOT/a/lib/libzed.dylib
    windows: $ROOT/a/lib/zed.lib
  UNKNOWN (cache):
    linux: FILEPATH=$ROOT/a/lib/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/lib/libzed.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
step 4:
  EIGHT:
    linux: $ROOT/a/lib64/libzed.so
    macos: $ROOT/a/lib64/libzed.dylib
    windows: $ROOT/a/lib64/zed.lib
  EIGHT (cache):
    linux: FILEPATH=$ROOT/a/lib64/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/lib64/libzed.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/a/lib64/zed.lib (Path to a library.)
step 6:
  FOUR:
    linux 3.6: $ROOT/a/lib/libzed.so
    linux 3.7-4.5: $ROOT/a/lib32/libzed.so
    macos 3.6: $ROOT/a/lib/libzed.dylib
    macos 3.7-4.5: $ROOT/a/lib32/libzed.dylib
    windows 3.6: $ROOT/a/lib/zed.lib
    windows 3.7-4.5: $ROOT/a/lib32/zed.lib
  FOUR (cache):
    linux 3.6: FILEPATH=$ROOT/a/lib/libzed.so (Path to a library.)
    linux 3.7-4.5: FILEPATH=$ROOT/a/lib32/libzed.so (Path to a library.)
    macos 3.6: FILEPATH=$ROOT/a/lib/libzed.dylib (Path to a library.)
    macos 3.7-4.5: FILEPATH=$ROOT/a/lib32/libzed.dylib (Path to a library.)
    windows 3.6: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
    windows 3.7-4.5: FILEPATH=$ROOT/a/lib32/zed.lib (Path to a library.)
step 8:
  X32:
    linux 3.6: $ROOT/a/lib/libzed.so
    linux 3.7-3.8: $ROOT/a/lib32/libzed.so
    linux 3.9-4.5: $ROOT/a/libx32/libzed.so
    macos 3.6: $ROOT/a/lib/libzed.dylib
    macos 3.7-3.8: $ROOT/a/lib32/libzed.dylib
    macos 3.9-4.5: $ROOT/a/libx32/libzed.dylib
    windows 3.6: $ROOT/a/lib/zed.lib
    windows 3.7-3.8: $ROOT/a/lib32/zed.lib
    windows 3.9-4.5: $ROOT/a/libx32/zed.lib
  X32 (cache):
    linux 3.6: FILEPATH=$ROOT/a/lib/libzed.so (Path to a library.)
    linux 3.7-3.8: FILEPATH=$ROOT/a/lib32/libzed.so (Path to a library.)
    linux 3.9-4.5: FILEPATH=$ROOT/a/libx32/libzed.so (Path to a library.)
    macos 3.6: FILEPATH=$ROOT/a/lib/libzed.dylib (Path to a library.)
    macos 3.7-3.8: FILEPATH=$ROOT/a/lib32/libzed.dylib (Path to a library.)
    macos 3.9-4.5: FILEPATH=$ROOT/a/libx32/libzed.dylib (Path to a library.)
    windows 3.6: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
    windows 3.7-3.8: FILEPATH=$ROOT/a/lib32/zed.lib (Path to a library.)
    windows 3.9-4.5: FILEPATH=$ROOT/a/libx32/zed.lib (Path to a library.)
run:
  result: success
