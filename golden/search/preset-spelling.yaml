format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
case: 71363a0d249bea46
step 2:
  BACKSLASH:
    linux, macos: $ROOT/a/./../a\zed.h
    windows: $ROOT/a/zed.h
  BACKSLASH (cache):
    windows: FILEPATH=$ROOT/a/zed.h (Path to a file.)
step 3:
  EMPTY: ""
run:
  result: success
