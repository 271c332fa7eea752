format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 4dae347c1c8213f7
step 1:
  ZED: ZED-NOTFOUND
  ZED (cache): PATH=ZED-NOTFOUND (Path to a file.)
step 2:
  ZED: $ROOT/a
  ZED (cache): PATH=$ROOT/a (Path to a file.)
step 3:
  LATER: LATER-NOTFOUND
  LATER (cache): FILEPATH=LATER-NOTFOUND (Path to a library.)
step 5:
  LATER:
    linux: $ROOT/a/libzed.so
    macos: $ROOT/a/libzed.dylib
    windows: $ROOT/a/zed.lib
  LATER (cache):
    linux: FILEPATH=$ROOT/a/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/libzed.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/a/zed.lib (Path to a library.)
run:
  result: success
run 2:
  result: success
