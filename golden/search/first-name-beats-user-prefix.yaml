format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 2:
  HEADER: $ROOT/system/include/zed2.h
  HEADER (cache): FILEPATH=$ROOT/system/include/zed2.h (Path to a file.)
step 3:
  LIBRARY:
    linux: $ROOT/system/lib/libzed2.so
    macos: $ROOT/system/lib/libzed2.dylib
  LIBRARY (cache):
    linux: FILEPATH=$ROOT/system/lib/libzed2.so (Path to a library.)
    macos: FILEPATH=$ROOT/system/lib/libzed2.dylib (Path to a library.)
step 4:
  PROGRAM: $ROOT/system/bin/zed2
  PROGRAM (cache): FILEPATH=$ROOT/system/bin/zed2 (Path to a program.)
step 5:
  MY_LIBRARY:
    linux: $ROOT/mine/lib/libzed.so
    macos: $ROOT/mine/lib/libzed.dylib
  MY_LIBRARY (cache):
    linux: FILEPATH=$ROOT/mine/lib/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/mine/lib/libzed.dylib (Path to a library.)
step 6:
  MY_PROGRAM: $ROOT/mine/bin/zed
  MY_PROGRAM (cache): FILEPATH=$ROOT/mine/bin/zed (Path to a program.)
run:
  result: success
