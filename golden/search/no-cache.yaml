format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 91a740fdd8f3f62a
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
