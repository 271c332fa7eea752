format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 6abd219961c511c0
step 2:
  EMPTY_FIRST: $ROOT/a/zed.x
  EMPTY_FIRST (cache): FILEPATH=$ROOT/a/zed.x (Path to a library.)
step 4:
  ALL_EMPTY: $ROOT/a/zed
  ALL_EMPTY (cache): FILEPATH=$ROOT/a/zed (Path to a library.)
step 5:
  ANY_FILE_NAME: $ROOT/a/sub/why.z
  ANY_FILE_NAME (cache): FILEPATH=$ROOT/a/sub/why.z (Path to a library.)
run:
  result: success
