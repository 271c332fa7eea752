format: 2
recorded:
  linux native: 3.25-4.5 every-patch
  macos darwin-target: 3.25-4.5 every-patch
  windows wine: 3.25-4.5
case: e1893b914ab9f8ce
step 2:
  ZED: $ROOT/a${PART};b/zed.h
  ZED (cache): FILEPATH=$ROOT/a${PART};b/zed.h (Path to a file.)
step 3:
  SEEN: 2 $ROOT/a-expanded;b/zed.h
run:
  result: success
