format: 2
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.6 3.18 3.31-4.0 4.3-4.5
step 1:
  ZED: $ROOT/b/zed.h
  ZED (cache): FILEPATH=$ROOT/b/zed.h (Path to a file.)
run:
  result: success
