format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  ABSOLUTE: $ROOT/a/zed
  ABSOLUTE (cache): FILEPATH=$ROOT/a/zed (Path to a program.)
step 2:
  SECOND_NAME: $ROOT/b/why
  SECOND_NAME (cache): FILEPATH=$ROOT/b/why (Path to a program.)
step 3:
  PER_DIR: $ROOT/a/zed
  PER_DIR (cache): FILEPATH=$ROOT/a/zed (Path to a program.)
step 4:
  NOT_APPENDED:
    3.6-3.12: $ROOT/b/why
    3.13-4.5: NOT_APPENDED-NOTFOUND
  NOT_APPENDED (cache):
    3.6-3.12: FILEPATH=$ROOT/b/why (Path to a program.)
    3.13-4.5: FILEPATH=NOT_APPENDED-NOTFOUND (Path to a program.)
run:
  result: success
