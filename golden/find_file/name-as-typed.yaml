format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: dce43e07e336ebb1
step 1:
  NESTED: $ROOT/a/sub/zed.h
  NESTED (cache): FILEPATH=$ROOT/a/sub/zed.h (Path to a file.)
step 2:
  DOTS: $ROOT/a/./../b/why.h
  DOTS (cache): FILEPATH=$ROOT/a/./../b/why.h (Path to a file.)
step 3:
  LEADING_SLASH: $ROOT/a/sub/zed.h
  LEADING_SLASH (cache): FILEPATH=$ROOT/a/sub/zed.h (Path to a file.)
step 4:
  ABSOLUTE: ABSOLUTE-NOTFOUND
  ABSOLUTE (cache): FILEPATH=ABSOLUTE-NOTFOUND (Path to a file.)
run:
  result: success
