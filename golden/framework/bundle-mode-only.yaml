format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 2:
  ONLY: ONLY-NOTFOUND
  ONLY (cache): FILEPATH=ONLY-NOTFOUND (Path to a program.)
step 4:
  FIRST: $ROOT/a/zed
  FIRST (cache): FILEPATH=$ROOT/a/zed (Path to a program.)
step 6:
  LAST: $ROOT/a/zed
  LAST (cache): FILEPATH=$ROOT/a/zed (Path to a program.)
run:
  result: success
