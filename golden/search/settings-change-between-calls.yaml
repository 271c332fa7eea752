format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 40b28360044ae820
step 1:
  NO_VERSION_YET: NO_VERSION_YET-NOTFOUND
  NO_VERSION_YET (cache): PATH=NO_VERSION_YET-NOTFOUND (Path to a file.)
step 3:
  NEW_VERSION: $ROOT/a/v2
  NEW_VERSION (cache): PATH=$ROOT/a/v2 (Path to a file.)
step 4:
  IN_one: $ROOT/one
  IN_one (cache): PATH=$ROOT/one (Path to a file.)
  IN_two: $ROOT/two
  IN_two (cache): PATH=$ROOT/two (Path to a file.)
run:
  result: success
