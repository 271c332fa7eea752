format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 5ec7d3c5915e4dda
step 2:
  ZED: $ROOT/a/qzed.y
  ZED (cache): FILEPATH=$ROOT/a/qzed.y (Path to a library.)
  ZED (order): [$ROOT/a/qzed.y, $ROOT/b/qzed.y, $ROOT/b/qzed.x, $ROOT/b/pzed.y, $ROOT/b/pzed.x]
run:
  result: success
