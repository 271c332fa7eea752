format: 2
recorded:
  linux native: 3.25-4.5 every-patch
  macos darwin-target: 3.25-4.5 every-patch
  windows wine: 3.25-4.5
case: 1045cd6be04fcf6f
step 2:
  ZED: $ROOT/y/zed.h
  ZED (cache): FILEPATH=$ROOT/y/zed.h (Path to a file.)
step 3:
  PRESET: $ROOT/junk/zed.h
run:
  result: success
