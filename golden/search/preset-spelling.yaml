format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 71363a0d249bea46
step 2:
  BACKSLASH:
    linux, macos, windows 3.6-3.20: $ROOT/a/./../a\zed.h
    windows 3.21-4.5: $ROOT/a/zed.h
  BACKSLASH (cache):
    windows 3.21-4.5: FILEPATH=$ROOT/a/zed.h (Path to a file.)
step 3:
  EMPTY: ""
run:
  result: success
