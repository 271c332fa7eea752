format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  HEADERS: $ROOT/d
  HEADERS (cache): PATH=$ROOT/d (Path to a file.)
step 2:
  LIBRARY:
    linux: $ROOT/d/libzed.so
    macos: $ROOT/d/libzed.dylib
  LIBRARY (cache):
    linux: FILEPATH=$ROOT/d/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/d/libzed.dylib (Path to a library.)
step 3:
  PROGRAM: $ROOT/d/zed
  PROGRAM (cache): FILEPATH=$ROOT/d/zed (Path to a program.)
run:
  result: success
