format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: f7bbb82a2471aa41
step 2:
  HEADERS: $ROOT/x86_64-w64-mingw32/include
  HEADERS (cache): PATH=$ROOT/x86_64-w64-mingw32/include (Path to a file.)
step 3:
  LIBRARY: $ROOT/x86_64-w64-mingw32/lib/libzed.dll.a
  LIBRARY (cache): FILEPATH=$ROOT/x86_64-w64-mingw32/lib/libzed.dll.a (Path to a library.)
  LIBRARY (order):
    - $ROOT/x86_64-w64-mingw32/lib/libzed.dll.a
    - $ROOT/x86_64-w64-mingw32/lib/libzed.a
    - $ROOT/x86_64-w64-mingw32/bin/zed.lib
step 4:
  PROGRAM: $ROOT/host/bin/zed
  PROGRAM (cache): FILEPATH=$ROOT/host/bin/zed (Path to a program.)
  PROGRAM (order): [$ROOT/host/bin/zed]
run:
  result: success
