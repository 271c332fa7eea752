format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 5f68566426dc8b54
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
