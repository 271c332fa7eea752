format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: dc0c0870c8b154c0
step 2:
  EMPTY: ""
step 3:
  FALSY: OFF
step 4:
  LOWER: x-notfound
step 5:
  BARE: $ROOT/a/zed.h
  BARE (cache): FILEPATH=$ROOT/a/zed.h (Path to a file.)
step 6:
  ENDING: $ROOT/a/zed.h
  ENDING (cache): FILEPATH=$ROOT/a/zed.h (Path to a file.)
run:
  result: success
