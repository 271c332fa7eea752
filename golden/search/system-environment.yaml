format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 2f323cf3fe6557d8
step 1:
  HEADERS: $ROOT/headers
  HEADERS (cache): PATH=$ROOT/headers (Path to a file.)
  HEADERS (order): [$ROOT/headers, $ROOT/path]
step 2:
  LIBRARY:
    linux: $ROOT/libraries/libzed.so
    macos: $ROOT/libraries/libzed.dylib
    windows: $ROOT/libraries/zed.lib
  LIBRARY (cache):
    linux: FILEPATH=$ROOT/libraries/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/libraries/libzed.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/libraries/zed.lib (Path to a library.)
  LIBRARY (order):
    linux: [$ROOT/libraries/libzed.so, $ROOT/path/libzed.so]
    macos: [$ROOT/libraries/libzed.dylib, $ROOT/path/libzed.dylib]
    windows: [$ROOT/libraries/zed.lib, $ROOT/path/zed.lib]
step 3:
  PROGRAM:
    linux, macos: $ROOT/path/zed
    windows: $ROOT/path/zed.exe
  PROGRAM (cache):
    linux, macos: FILEPATH=$ROOT/path/zed (Path to a program.)
    windows: FILEPATH=$ROOT/path/zed.exe (Path to a program.)
  PROGRAM (order):
    linux, macos: [$ROOT/path/zed]
    windows: [$ROOT/path/zed.exe]
run:
  result: success
