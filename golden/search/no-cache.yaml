format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  FOUND: $ROOT/a/zed.h
  FOUND (cache):
    3.6-3.20: FILEPATH=$ROOT/a/zed.h (Path to a file.)
step 2:
  MISSING: MISSING-NOTFOUND
  MISSING (cache):
    3.6-3.20: FILEPATH=MISSING-NOTFOUND (Path to a library.)
step 3:
  INSIDE:
    3.6-3.20: $ROOT/a/zed.h
  INSIDE (cache):
    3.6-3.20: FILEPATH=$ROOT/a/zed.h (Path to a file.)
run:
  result: success
