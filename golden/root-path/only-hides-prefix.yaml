format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: dc328c6580072efb
step 1:
  HIDDEN: HIDDEN-NOTFOUND
  HIDDEN (cache): FILEPATH=HIDDEN-NOTFOUND (Path to a library.)
step 3:
  VISIBLE:
    linux: $ROOT/deps/lib/libzed.so
    macos: $ROOT/deps/lib/libzed.dylib
    windows: $ROOT/deps/lib/zed.lib
  VISIBLE (cache):
    linux: FILEPATH=$ROOT/deps/lib/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/deps/lib/libzed.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/deps/lib/zed.lib (Path to a library.)
run:
  result: success
