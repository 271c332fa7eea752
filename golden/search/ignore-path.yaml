format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 052be7edb4caf0be
step 1:
  HEADERS: $ROOT/d
  HEADERS (cache): PATH=$ROOT/d (Path to a file.)
step 2:
  LIBRARY:
    linux: $ROOT/d/libzed.so
    macos: $ROOT/d/libzed.dylib
    windows: $ROOT/d/zed.lib
  LIBRARY (cache):
    linux: FILEPATH=$ROOT/d/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/d/libzed.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/d/zed.lib (Path to a library.)
step 3:
  PROGRAM:
    linux, macos: $ROOT/d/zed
    windows: $ROOT/d/zed.exe
  PROGRAM (cache):
    linux, macos: FILEPATH=$ROOT/d/zed (Path to a program.)
    windows: FILEPATH=$ROOT/d/zed.exe (Path to a program.)
run:
  result: success
