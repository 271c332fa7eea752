format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 573527eb333838f7
step 2:
  WHOLE: $ROOT/a/libzed.x
  WHOLE (cache): FILEPATH=$ROOT/a/libzed.x (Path to a library.)
  WHOLE (order): [$ROOT/a/libzed.x, $ROOT/a/liblibzed.x.x]
step 3:
  VERSIONED: $ROOT/a/libzed.x.1
  VERSIONED (cache): FILEPATH=$ROOT/a/libzed.x.1 (Path to a library.)
step 4:
  NESTED: $ROOT/a/sub/libzed.x
  NESTED (cache): FILEPATH=$ROOT/a/sub/libzed.x (Path to a library.)
step 5:
  OTHER_SUFFIX: OTHER_SUFFIX-NOTFOUND
  OTHER_SUFFIX (cache): FILEPATH=OTHER_SUFFIX-NOTFOUND (Path to a library.)
step 6:
  SUFFIX_ALONE: SUFFIX_ALONE-NOTFOUND
  SUFFIX_ALONE (cache): FILEPATH=SUFFIX_ALONE-NOTFOUND (Path to a library.)
run:
  result: success
