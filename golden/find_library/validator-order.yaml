format: 2
recorded:
  linux native: 3.25-4.5 every-patch
  macos darwin-target: 3.25-4.5 every-patch
  windows wine: 3.25-4.5
case: 7613dba88cc1f470
step 2:
  COMPLETED:
    3.25-3.31: $ROOT/a/./libzed.y
    4.0-4.5: $ROOT/a/libzed.y
  COMPLETED (cache):
    3.25-3.31: FILEPATH=$ROOT/a/./libzed.y (Path to a library.)
    4.0-4.5: FILEPATH=$ROOT/a/libzed.y (Path to a library.)
step 3:
  WHOLE: WHOLE-NOTFOUND
  WHOLE (cache): FILEPATH=WHOLE-NOTFOUND (Path to a library.)
step 4:
  SEEN: $ROOT/a/libzed.x;$ROOT/a/libzed.y;$ROOT/a/libzed.z;$ROOT/a/libzed.z
run:
  result: success
