format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 2:
  ONLY: ONLY-NOTFOUND
  ONLY (cache): FILEPATH=ONLY-NOTFOUND (Path to a program.)
step 4:
  FIRST:
    linux, macos: $ROOT/a/zed
    windows: $ROOT/a/zed.exe
  FIRST (cache):
    linux, macos: FILEPATH=$ROOT/a/zed (Path to a program.)
    windows: FILEPATH=$ROOT/a/zed.exe (Path to a program.)
step 6:
  LAST:
    linux, macos: $ROOT/a/zed
    windows: $ROOT/a/zed.exe
  LAST (cache):
    linux, macos: FILEPATH=$ROOT/a/zed (Path to a program.)
    windows: FILEPATH=$ROOT/a/zed.exe (Path to a program.)
run:
  result: success
