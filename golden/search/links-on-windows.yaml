format: 2
recorded:
  windows wine: 3.6 3.18 3.31-4.0 4.3-4.5
case: c2f26ee84353f051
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
  PROGRAM_BACK: $ROOT/a/zed.exe
  PROGRAM_BACK (cache): FILEPATH=$ROOT/a/zed.exe (Path to a program.)
run:
  result: success
