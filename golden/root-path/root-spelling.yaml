format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 7ef46e93f5905b95
step 2:
  SLASHES: $ROOT/root/opt/zed.h
  SLASHES (cache):
    3.6-3.20: FILEPATH=$ROOT/root/opt/zed.h (Path to a file.)
step 3:
  TOP: $ROOT/root/top.h
  TOP (cache):
    3.6-3.20: FILEPATH=$ROOT/root/top.h (Path to a file.)
step 5:
  DOTS: $ROOT/root/opt/../opt/zed.h
  DOTS (cache): FILEPATH=$ROOT/root/opt/../opt/zed.h (Path to a file.)
step 6:
  INSIDE:
    3.6-4.2: INSIDE-NOTFOUND
    4.3-4.5: $ROOT/root/opt/zed.h
  INSIDE (cache):
    3.6-4.2: FILEPATH=INSIDE-NOTFOUND (Path to a file.)
    4.3-4.5: FILEPATH=$ROOT/root/opt/zed.h (Path to a file.)
run:
  result: success
