format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: e3396963171d9b43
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
