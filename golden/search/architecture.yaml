format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 2:
  HEADERS: $ROOT/a/include/z80-none
  HEADERS (cache): PATH=$ROOT/a/include/z80-none (Path to a file.)
  HEADERS (order): [$ROOT/a/include/z80-none, $ROOT/a/include]
step 3:
  LIBRARY:
    linux: $ROOT/a/lib/z80-none/libzed.so
    macos: $ROOT/a/lib/z80-none/libzed.dylib
  LIBRARY (cache):
    linux: FILEPATH=$ROOT/a/lib/z80-none/libzed.so (Path to a library.)
    macos: FILEPATH=$ROOT/a/lib/z80-none/libzed.dylib (Path to a library.)
  LIBRARY (order):
    linux: [$ROOT/a/lib/z80-none/libzed.so, $ROOT/a/lib/libzed.so]
    macos: [$ROOT/a/lib/z80-none/libzed.dylib, $ROOT/a/lib/libzed.dylib]
step 4:
  PROGRAM: $ROOT/a/bin/zed
  PROGRAM (cache): FILEPATH=$ROOT/a/bin/zed (Path to a program.)
  PROGRAM (order): [$ROOT/a/bin/zed]
run:
  result: success
