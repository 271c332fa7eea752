format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 156320f7f7759e04
step 1:
  PLAIN: $ROOT/a/zed
  PLAIN (cache): FILEPATH=$ROOT/a/zed (Path to a file.)
step 2:
  WITH_SLASH: $ROOT/a/zed
  WITH_SLASH (cache): FILEPATH=$ROOT/a/zed (Path to a file.)
step 3:
  EMPTY_NAME: $ROOT/a
  EMPTY_NAME (cache): FILEPATH=$ROOT/a (Path to a file.)
run:
  result: success
