format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  DOCUMENTED: $ROOT/a/zed.h
  DOCUMENTED (cache): FILEPATH=$ROOT/a/zed.h (help)
step 2:
  UNCACHED: $ROOT/a/zed.h
  UNCACHED (cache):
    3.6-3.20: FILEPATH=$ROOT/a/zed.h (Path to a file.)
step 3:
  VIEWED: $ROOT/a/zed.h
  VIEWED (cache): FILEPATH=$ROOT/a/zed.h (Path to a file.)
run:
  result: success
