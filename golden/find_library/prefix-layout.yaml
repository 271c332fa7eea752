format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 0a0505a59bdc8c2a
step 1:
  ZED:
    linux: $ROOT/a/lib/libzed.so
    macos: $ROOT/a/lib/libzed.dylib
    windows: $ROOT/a/lib/zed.lib
  ZED (cache):
    linux: FILEPATH=$ROOT/a/lib/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/lib/libzed.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/a/lib/zed.lib (Path to a library.)
  ZED (order):
    linux: [$ROOT/a/lib/libzed.so, $ROOT/a/libzed.so, $ROOT/b/lib/libzed.so]
    macos: [$ROOT/a/lib/libzed.dylib, $ROOT/a/libzed.dylib, $ROOT/b/lib/libzed.dylib]
    windows: [$ROOT/a/lib/zed.lib, $ROOT/a/zed.lib, $ROOT/b/lib/zed.lib]
run:
  result: success
