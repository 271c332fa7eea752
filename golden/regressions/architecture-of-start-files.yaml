format: 2
recorded:
  linux native: 3.19 3.20-3.23 3.22.0 every-patch
matrix:
  - row: TOP=/lib
    case: dea40d6d12b214ca
    step 2:
      ZED:
        3.19-3.21 3.22.0: $ROOT/a/lib/libzed.so
        3.22-3.23: $ROOT/a/lib/z80-linux-gnu/libzed.so
      ZED (cache):
        3.19-3.21 3.22.0: FILEPATH=$ROOT/a/lib/libzed.so (Path to a library.)
        3.22-3.23: FILEPATH=$ROOT/a/lib/z80-linux-gnu/libzed.so (Path to a library.)
    run:
      result: success
  - row: TOP=/usr/lib
    recorded:
      linux native: 3.19 3.20-3.23 every-patch
    case: 1fbb46013c2556fa
    step 2:
      ZED:
        3.19: $ROOT/a/lib/libzed.so
        3.20-3.23: $ROOT/a/lib/z80-linux-gnu/libzed.so
      ZED (cache):
        3.19: FILEPATH=$ROOT/a/lib/libzed.so (Path to a library.)
        3.20-3.23: FILEPATH=$ROOT/a/lib/z80-linux-gnu/libzed.so (Path to a library.)
    run:
      result: success
