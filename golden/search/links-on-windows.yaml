format: 2
recorded:
  windows wine: 3.6-4.5 every-patch
case: 8d43cd417892c5fe
step 1:
  THROUGH: $ROOT/a/deep/lib/zed.lib
  THROUGH (cache): FILEPATH=$ROOT/a/deep/lib/zed.lib (Path to a library.)
step 2:
  PROGRAM_THROUGH: $ROOT/a/deep/bin/zed.exe
  PROGRAM_THROUGH (cache): FILEPATH=$ROOT/a/deep/bin/zed.exe (Path to a program.)
step 3:
  BACK: $ROOT/a/zed.lib
  BACK (cache): FILEPATH=$ROOT/a/zed.lib (Path to a library.)
step 4:
  PROGRAM_BACK:
    3.6-3.12 3.14-4.5: $ROOT/a/zed.exe
  PROGRAM_BACK (cache):
    3.6-3.12 3.14-4.5: FILEPATH=$ROOT/a/zed.exe (Path to a program.)
step 5:
  PROGRAM_BACK:
    3.13: $ROOT/a/deep/../zed.exe
  PROGRAM_BACK (cache):
    3.13: FILEPATH=$ROOT/a/deep/../zed.exe (Path to a program.)
run:
  result: success
