format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  ZED: $ROOT/a/zed
  ZED (cache): FILEPATH=$ROOT/a/zed (Path to a program.)
  ZED (order): [$ROOT/a/zed]
step 2:
  SCRIPT: $ROOT/a/zed.bat
  SCRIPT (cache): FILEPATH=$ROOT/a/zed.bat (Path to a program.)
step 3:
  NOT_DOUBLED: $ROOT/a/zed.exe
  NOT_DOUBLED (cache): FILEPATH=$ROOT/a/zed.exe (Path to a program.)
step 4:
  OTHER_EXTENSION: $ROOT/c/why.exe
  OTHER_EXTENSION (cache): FILEPATH=$ROOT/c/why.exe (Path to a program.)
run:
  result: success
