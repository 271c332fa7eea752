format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 07cf7f39b0d57cbe
step 2:
  CUSTOM:
    linux 3.6-3.8: $ROOT/a/lib64/libzed.so
    linux 3.9-4.5: $ROOT/a/libqual/libzed.so
    macos 3.6-3.8: $ROOT/a/lib64/libzed.dylib
    macos 3.9-4.5: $ROOT/a/libqual/libzed.dylib
    windows 3.6-3.8: $ROOT/a/lib64/zed.lib
    windows 3.9-4.5: $ROOT/a/libqual/zed.lib
  CUSTOM (cache):
    linux 3.6-3.8: FILEPATH=$ROOT/a/lib64/libzed.so (Path to a library.)
    linux 3.9-4.5: FILEPATH=$ROOT/a/libqual/libzed.so (Path to a library.)
    macos 3.6-3.8: FILEPATH=$ROOT/a/lib64/libzed.dylib (Path to a library.)
    macos 3.9-4.5: FILEPATH=$ROOT/a/libqual/libzed.dylib (Path to a library.)
    windows 3.6-3.8: FILEPATH=$ROOT/a/lib64/zed.lib (Path to a library.)
    windows 3.9-4.5: FILEPATH=$ROOT/a/libqual/zed.lib (Path to a library.)
  CUSTOM (order):
    linux 3.6-3.8: [$ROOT/a/lib64/libzed.so, $ROOT/a/lib/libzed.so]
    linux 3.9-4.5: [$ROOT/a/libqual/libzed.so, $ROOT/a/lib/libzed.so]
    macos 3.6-3.8: [$ROOT/a/lib64/libzed.dylib, $ROOT/a/lib/libzed.dylib]
    macos 3.9-4.5: [$ROOT/a/libqual/libzed.dylib, $ROOT/a/lib/libzed.dylib]
    windows 3.6-3.8: [$ROOT/a/lib64/zed.lib, $ROOT/a/lib/zed.lib]
    windows 3.9-4.5: [$ROOT/a/libqual/zed.lib, $ROOT/a/lib/zed.lib]
step 4:
  EMPTY:
    linux 3.6-3.8: $ROOT/a/lib64/libzed.so
    linux 3.9-4.5: $ROOT/a/lib/libzed.so
    macos 3.6-3.8: $ROOT/a/lib64/libzed.dylib
    macos 3.9-4.5: $ROOT/a/lib/libzed.dylib
    windows 3.6-3.8: $ROOT/a/lib64/zed.lib
    windows 3.9-4.5: $ROOT/a/lib/zed.lib
  EMPTY (cache):
    linux 3.6-3.8: FILEPATH=$ROOT/a/lib64/libzed.so (Path to a library.)
    linux 3.9-4.5: FILEPATH=$ROOT/a/lib/libzed.so (Path to a library.)
    macos 3.6-3.8: FILEPATH=$ROOT/a/lib64/libzed.dylib (Path to a library.)
    macos 3.9-4.5: FILEPATH=$ROOT/a/lib/libzed.dylib (Path to a library.)
    windows 3.6-3.8: FILEPATH=$ROOT/a/lib64/zed.lib (Path to a library.)
    windows 3.9-4.5: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
run:
  result: success
