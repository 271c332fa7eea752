format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 68c2f06ba3df83de
step 2:
  HEADER: $ROOT/system/include/zed2.h
  HEADER (cache): FILEPATH=$ROOT/system/include/zed2.h (Path to a file.)
step 3:
  LIBRARY:
    linux: $ROOT/system/lib/libzed2.so
    macos: $ROOT/system/lib/libzed2.dylib
    windows: $ROOT/system/lib/zed2.lib
  LIBRARY (cache):
    linux: FILEPATH=$ROOT/system/lib/libzed2.so (Path to a library.)
    macos: FILEPATH=$ROOT/system/lib/libzed2.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/system/lib/zed2.lib (Path to a library.)
step 4:
  PROGRAM:
    linux, macos: $ROOT/system/bin/zed2
    windows: $ROOT/system/bin/zed2.exe
  PROGRAM (cache):
    linux, macos: FILEPATH=$ROOT/system/bin/zed2 (Path to a program.)
    windows: FILEPATH=$ROOT/system/bin/zed2.exe (Path to a program.)
step 5:
  MY_LIBRARY:
    linux: $ROOT/mine/lib/libzed.so
    macos: $ROOT/mine/lib/libzed.dylib
    windows: $ROOT/mine/lib/zed.lib
  MY_LIBRARY (cache):
    linux: FILEPATH=$ROOT/mine/lib/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/mine/lib/libzed.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/mine/lib/zed.lib (Path to a library.)
step 6:
  MY_PROGRAM:
    linux, macos: $ROOT/mine/bin/zed
    windows: $ROOT/mine/bin/zed.exe
  MY_PROGRAM (cache):
    linux, macos: FILEPATH=$ROOT/mine/bin/zed (Path to a program.)
    windows: FILEPATH=$ROOT/mine/bin/zed.exe (Path to a program.)
run:
  result: success
