format: 2
recorded:
  linux native: 3.6-4.5 3.9.0 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.9.0 3.19 every-patch
  windows wine: 3.6-4.5 3.9.0
case: dc4191d973800b07
step 1:
  HEADERS:
    3.6-3.11: $ROOT/prefix/include
    3.9.0 3.12-4.5: $ROOT/root/include
  HEADERS (cache):
    3.6-3.11: PATH=$ROOT/prefix/include (Path to a file.)
    3.9.0 3.12-4.5: PATH=$ROOT/root/include (Path to a file.)
  LIBRARY:
    3.6-3.11: LIBRARY-NOTFOUND
    linux 3.9.0 3.12-4.5: $ROOT/root/lib/libzed.so
    macos 3.9.0 3.12-4.5: $ROOT/root/lib/libzed.dylib
    windows 3.9.0 3.12-4.5: $ROOT/root/lib/zed.lib
  LIBRARY (cache):
    3.6-3.11: FILEPATH=LIBRARY-NOTFOUND (Path to a library.)
    linux 3.9.0 3.12-4.5: FILEPATH=$ROOT/root/lib/libzed.so (Path to a library.)
    macos 3.9.0 3.12-4.5: FILEPATH=$ROOT/root/lib/libzed.dylib (Path to a library.)
    windows 3.9.0 3.12-4.5: FILEPATH=$ROOT/root/lib/zed.lib (Path to a library.)
  PROGRAM:
    3.6-3.11: PROGRAM-NOTFOUND
    linux 3.9.0 3.12-4.5, macos 3.9.0 3.12-4.5: $ROOT/root/bin/zed
    windows 3.9.0 3.12-4.5: $ROOT/root/bin/zed.exe
  PROGRAM (cache):
    3.6-3.11: FILEPATH=PROGRAM-NOTFOUND (Path to a program.)
    linux 3.9.0 3.12-4.5, macos 3.9.0 3.12-4.5: FILEPATH=$ROOT/root/bin/zed (Path to a program.)
    windows 3.9.0 3.12-4.5: FILEPATH=$ROOT/root/bin/zed.exe (Path to a program.)
run:
  result: success
