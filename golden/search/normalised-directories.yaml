format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 26b05a83cb7ab8a6
step 1:
  SLASHES: $ROOT/a/sub/zed.h
  SLASHES (cache): FILEPATH=$ROOT/a/sub/zed.h (Path to a file.)
step 2:
  DOTS: $ROOT/a/sub/zed.h
  DOTS (cache): FILEPATH=$ROOT/a/sub/zed.h (Path to a file.)
step 3:
  BACKSLASHES: $ROOT/a/sub/zed.h
  BACKSLASHES (cache): FILEPATH=$ROOT/a/sub/zed.h (Path to a file.)
run:
  result: success
