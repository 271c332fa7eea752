format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  ZED: $ROOT/a/one
  ZED (cache): FILEPATH=$ROOT/a/one (Path to a program.)
  ZED (order): [$ROOT/a/one, $ROOT/a/two, $ROOT/b/one]
run:
  result: success
