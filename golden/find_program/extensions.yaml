format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 0f1c400fbb2a7723
step 1:
  ZED:
    linux, macos: $ROOT/a/zed
    windows: $ROOT/a/zed.com
  ZED (cache):
    linux, macos: FILEPATH=$ROOT/a/zed (Path to a program.)
    windows: FILEPATH=$ROOT/a/zed.com (Path to a program.)
  ZED (order):
    linux, macos: [$ROOT/a/zed]
    windows: [$ROOT/a/zed.com, $ROOT/a/zed.exe, $ROOT/a/zed, $ROOT/b/zed.com]
step 2:
  SCRIPT: $ROOT/a/zed.bat
  SCRIPT (cache): FILEPATH=$ROOT/a/zed.bat (Path to a program.)
step 3:
  NOT_DOUBLED: $ROOT/a/zed.exe
  NOT_DOUBLED (cache): FILEPATH=$ROOT/a/zed.exe (Path to a program.)
step 4:
  OTHER_EXTENSION:
    linux, macos: $ROOT/c/why.exe
    windows: $ROOT/c/why.exe.com
  OTHER_EXTENSION (cache):
    linux, macos: FILEPATH=$ROOT/c/why.exe (Path to a program.)
    windows: FILEPATH=$ROOT/c/why.exe.com (Path to a program.)
run:
  result: success
