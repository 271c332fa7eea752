format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 2:
  ZED: $ROOT/a/qzed.y
  ZED (cache): FILEPATH=$ROOT/a/qzed.y (Path to a library.)
  ZED (order): [$ROOT/a/qzed.y, $ROOT/b/qzed.y, $ROOT/b/qzed.x, $ROOT/b/pzed.y, $ROOT/b/pzed.x]
run:
  result: success
