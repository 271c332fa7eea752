format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 6d9ef55d90246e48
step 2:
  FOUND: $ROOT/a/zed.h
  FOUND (cache):
    3.6-3.20: FILEPATH=$ROOT/a/zed.h (old help)
    3.21-4.5: STRING=$ROOT/a/zed.h (old help)
step 3:
  MISSING: MISSING-NOTFOUND
  MISSING (cache):
    3.6-3.20: FILEPATH=MISSING-NOTFOUND (old help)
    3.21-4.5: STRING=MISSING-NOTFOUND (old help)
step 4:
  NO_HELP: $ROOT/a/zed.h
  NO_HELP (cache): FILEPATH=$ROOT/a/zed.h (Where can the zed.h library be found)
run:
  result: success
