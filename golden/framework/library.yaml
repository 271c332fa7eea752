format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: ef2a6e8c74baaacc
step 1:
  BY_NAME: $ROOT/b/One.framework
  BY_NAME (cache): FILEPATH=$ROOT/b/One.framework (Path to a library.)
step 2:
  BY_DIRECTORY: $ROOT/a/Two.framework
  BY_DIRECTORY (cache): FILEPATH=$ROOT/a/Two.framework (Path to a library.)
step 3:
  SPELT_OUT: SPELT_OUT-NOTFOUND
  SPELT_OUT (cache): FILEPATH=SPELT_OUT-NOTFOUND (Path to a library.)
run:
  result: success
