format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5 3.25.0
case: e8690a074824334c
step 1:
  ZED:
    linux: $ROOT/a/libzed.so
    macos: $ROOT/a/libzed.tbd
    windows 3.6-3.28 3.25.0: $ROOT/a/zed.lib
    windows 3.29-4.5: $ROOT/a/zed.dll.lib
  ZED (cache):
    linux: FILEPATH=$ROOT/a/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/libzed.tbd (Path to a library.)
    windows 3.6-3.28 3.25.0: FILEPATH=$ROOT/a/zed.lib (Path to a library.)
    windows 3.29-4.5: FILEPATH=$ROOT/a/zed.dll.lib (Path to a library.)
  ZED (order):
    linux: [$ROOT/a/libzed.so, $ROOT/a/libzed.a]
    macos: [$ROOT/a/libzed.tbd, $ROOT/a/libzed.dylib, $ROOT/a/libzed.so, $ROOT/a/libzed.a]
    windows 3.6-3.28: [$ROOT/a/zed.lib]
    3.25.0: [$ROOT/a/zed.lib, $ROOT/a/libzed.lib, $ROOT/a/libzed.a]
    windows 3.29-4.5: [$ROOT/a/zed.dll.lib, $ROOT/a/zed.lib, $ROOT/a/libzed.lib, $ROOT/a/libzed.a]
run:
  result: success
