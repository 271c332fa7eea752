format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 81fddfe038577901
step 1:
  ZED: $ROOT/s/include/zed.h
  ZED (cache): FILEPATH=$ROOT/s/include/zed.h (Path to a file.)
run:
  result: success
