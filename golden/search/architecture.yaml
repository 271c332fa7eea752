format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: e775b8e465fb6299
step 2:
  HEADERS: $ROOT/a/include/z80-none
  HEADERS (cache): PATH=$ROOT/a/include/z80-none (Path to a file.)
  HEADERS (order): [$ROOT/a/include/z80-none, $ROOT/a/include]
step 3:
  LIBRARY:
    linux: $ROOT/a/lib/z80-none/libzed.so
    macos: $ROOT/a/lib/z80-none/libzed.dylib
    windows: $ROOT/a/lib/z80-none/zed.lib
  LIBRARY (cache):
    linux: FILEPATH=$ROOT/a/lib/z80-none/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/lib/z80-none/libzed.dylib (Path to a library.)
    windows: FILEPATH=$ROOT/a/lib/z80-none/zed.lib (Path to a library.)
  LIBRARY (order):
    linux: [$ROOT/a/lib/z80-none/libzed.so, $ROOT/a/lib/libzed.so]
    macos: [$ROOT/a/lib/z80-none/libzed.dylib, $ROOT/a/lib/libzed.dylib]
    windows: [$ROOT/a/lib/z80-none/zed.lib, $ROOT/a/lib/zed.lib]
step 4:
  PROGRAM:
    linux, macos: $ROOT/a/bin/zed
    windows: $ROOT/a/bin/zed.exe
  PROGRAM (cache):
    linux, macos: FILEPATH=$ROOT/a/bin/zed (Path to a program.)
    windows: FILEPATH=$ROOT/a/bin/zed.exe (Path to a program.)
  PROGRAM (order):
    linux, macos: [$ROOT/a/bin/zed]
    windows: [$ROOT/a/bin/zed.exe]
run:
  result: success
