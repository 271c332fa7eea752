format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 553a4483ca5ab491
step 1:
  ABSOLUTE:
    linux, macos: $ROOT/a/zed
    windows: $ROOT/a/zed.exe
  ABSOLUTE (cache):
    linux, macos: FILEPATH=$ROOT/a/zed (Path to a program.)
    windows: FILEPATH=$ROOT/a/zed.exe (Path to a program.)
step 2:
  SECOND_NAME:
    linux, macos: $ROOT/b/why
    windows: $ROOT/b/why.exe
  SECOND_NAME (cache):
    linux, macos: FILEPATH=$ROOT/b/why (Path to a program.)
    windows: FILEPATH=$ROOT/b/why.exe (Path to a program.)
step 3:
  PER_DIR:
    linux, macos: $ROOT/a/zed
    windows: $ROOT/a/zed.exe
  PER_DIR (cache):
    linux, macos: FILEPATH=$ROOT/a/zed (Path to a program.)
    windows: FILEPATH=$ROOT/a/zed.exe (Path to a program.)
step 4:
  NOT_APPENDED:
    linux 3.6-3.12, macos 3.6-3.12: $ROOT/b/why
    3.13-4.5: NOT_APPENDED-NOTFOUND
    windows 3.6-3.12: $ROOT/b/why.exe
  NOT_APPENDED (cache):
    linux 3.6-3.12, macos 3.6-3.12: FILEPATH=$ROOT/b/why (Path to a program.)
    3.13-4.5: FILEPATH=NOT_APPENDED-NOTFOUND (Path to a program.)
    windows 3.6-3.12: FILEPATH=$ROOT/b/why.exe (Path to a program.)
run:
  result: success
