format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  ZED:
    linux: $ROOT/a/libzed.so
    macos: $ROOT/a/libzed.tbd
  ZED (cache):
    linux: FILEPATH=$ROOT/a/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/libzed.tbd (Path to a library.)
  ZED (order):
    linux: [$ROOT/a/libzed.so, $ROOT/a/libzed.a]
    macos: [$ROOT/a/libzed.tbd, $ROOT/a/libzed.dylib, $ROOT/a/libzed.so, $ROOT/a/libzed.a]
run:
  result: success
