format: 1
recorded:
  linux native: 3.25-4.5
  macos darwin-target: 3.25-4.5
  windows wine: 3.27-3.28 3.31 4.5
step 2:
  ZED: $ROOT/y/zed.h
  ZED (cache): FILEPATH=$ROOT/y/zed.h (Path to a file.)
step 3:
  PRESET: $ROOT/junk/zed.h
run:
  result: success
