format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  HEADERS: $ROOT/headers
  HEADERS (cache): PATH=$ROOT/headers (Path to a file.)
  HEADERS (order): [$ROOT/headers, $ROOT/path]
step 2:
  LIBRARY:
    linux: $ROOT/libraries/libzed.so
    macos: $ROOT/libraries/libzed.dylib
  LIBRARY (cache):
    linux: FILEPATH=$ROOT/libraries/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/libraries/libzed.dylib (Path to a library.)
  LIBRARY (order):
    linux: [$ROOT/libraries/libzed.so, $ROOT/path/libzed.so]
    macos: [$ROOT/libraries/libzed.dylib, $ROOT/path/libzed.dylib]
step 3:
  PROGRAM: $ROOT/path/zed
  PROGRAM (cache): FILEPATH=$ROOT/path/zed (Path to a program.)
  PROGRAM (order): [$ROOT/path/zed]
run:
  result: success
