format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 0ea0c5e597f3a332
step 1:
  ZED:
    linux: $ROOT/a/libone.so
    macos: $ROOT/a/libone.dylib
    windows: $ROOT/a/one.lib
  ZED (cache):
    linux: FILEPATH=$ROOT/a/libone.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/libone.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/a/one.lib (Path to a library.)
  ZED (order):
    linux: [$ROOT/a/libone.so, $ROOT/a/libtwo.so, $ROOT/b/libone.so]
    macos: [$ROOT/a/libone.dylib, $ROOT/a/libtwo.dylib, $ROOT/b/libone.dylib]
    windows: [$ROOT/a/one.lib, $ROOT/a/two.lib, $ROOT/b/one.lib]
run:
  result: success
