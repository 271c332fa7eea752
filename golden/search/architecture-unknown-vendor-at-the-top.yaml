format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 84f1d32d71e1dd7c
step 2:
  BELOW:
    linux 3.6-3.25: $ROOT/r/lib/z80-unknown-none/libzed.so
    linux 3.26-4.5: $ROOT/r/lib/z80-none/libzed.so
    macos 3.6-3.25: $ROOT/r/lib/z80-unknown-none/libzed.dylib
    macos 3.26-4.5: $ROOT/r/lib/z80-none/libzed.dylib
  BELOW (cache):
    linux 3.6-3.25: FILEPATH=$ROOT/r/lib/z80-unknown-none/libzed.so (Path to a library.)
    linux 3.26-4.5: FILEPATH=$ROOT/r/lib/z80-none/libzed.so (Path to a library.)
    macos 3.6-3.25: FILEPATH=$ROOT/r/lib/z80-unknown-none/libzed.dylib (Path to a library.)
    macos 3.26-4.5: FILEPATH=$ROOT/r/lib/z80-none/libzed.dylib (Path to a library.)
  BELOW (order):
    linux 3.6-3.25: [$ROOT/r/lib/z80-unknown-none/libzed.so, $ROOT/r/lib/libzed.so]
    linux 3.26-4.5:
      - $ROOT/r/lib/z80-none/libzed.so
      - $ROOT/r/lib/z80-unknown-none/libzed.so
      - $ROOT/r/lib/libzed.so
    macos 3.6-3.25: [$ROOT/r/lib/z80-unknown-none/libzed.dylib, $ROOT/r/lib/libzed.dylib]
    macos 3.26-4.5:
      - $ROOT/r/lib/z80-none/libzed.dylib
      - $ROOT/r/lib/z80-unknown-none/libzed.dylib
      - $ROOT/r/lib/libzed.dylib
step 4:
  BEFORE:
    linux 3.6-3.16: $ROOT/r/lib/z80-unknown-none/libzed.so
    linux 3.17-3.25: $ROOT/r/z80-unknown-none/lib/libzed.so
    linux 3.26-4.5: $ROOT/r/z80-none/lib/libzed.so
    macos 3.6-3.16: $ROOT/r/lib/z80-unknown-none/libzed.dylib
    macos 3.17-3.25: $ROOT/r/z80-unknown-none/lib/libzed.dylib
    macos 3.26-4.5: $ROOT/r/z80-none/lib/libzed.dylib
  BEFORE (cache):
    linux 3.6-3.16: FILEPATH=$ROOT/r/lib/z80-unknown-none/libzed.so (Path to a library.)
    linux 3.17-3.25: FILEPATH=$ROOT/r/z80-unknown-none/lib/libzed.so (Path to a library.)
    linux 3.26-4.5: FILEPATH=$ROOT/r/z80-none/lib/libzed.so (Path to a library.)
    macos 3.6-3.16: FILEPATH=$ROOT/r/lib/z80-unknown-none/libzed.dylib (Path to a library.)
    macos 3.17-3.25: FILEPATH=$ROOT/r/z80-unknown-none/lib/libzed.dylib (Path to a library.)
    macos 3.26-4.5: FILEPATH=$ROOT/r/z80-none/lib/libzed.dylib (Path to a library.)
  BEFORE (order):
    linux 3.6-3.16: [$ROOT/r/lib/z80-unknown-none/libzed.so, $ROOT/r/lib/libzed.so]
    linux 3.17-3.25: [$ROOT/r/z80-unknown-none/lib/libzed.so, $ROOT/r/lib/libzed.so]
    linux 3.26-4.5:
      - $ROOT/r/z80-none/lib/libzed.so
      - $ROOT/r/z80-unknown-none/lib/libzed.so
      - $ROOT/r/lib/libzed.so
    macos 3.6-3.16: [$ROOT/r/lib/z80-unknown-none/libzed.dylib, $ROOT/r/lib/libzed.dylib]
    macos 3.17-3.25: [$ROOT/r/z80-unknown-none/lib/libzed.dylib, $ROOT/r/lib/libzed.dylib]
    macos 3.26-4.5:
      - $ROOT/r/z80-none/lib/libzed.dylib
      - $ROOT/r/z80-unknown-none/lib/libzed.dylib
      - $ROOT/r/lib/libzed.dylib
run:
  result: success
