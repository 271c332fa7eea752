format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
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
