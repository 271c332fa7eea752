format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 685328d04d15647b
step 1:
  ZED: $ROOT/b/zed.h
  ZED (cache): FILEPATH=$ROOT/b/zed.h (Path to a file.)
run:
  result: success
