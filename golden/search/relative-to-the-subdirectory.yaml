format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 87a3462adcbc799d
step 1:
  BELOW: $ROOT/sub/rel
  BELOW (cache): PATH=$ROOT/sub/rel (Path to a file.)
  TOP: TOP-NOTFOUND
  TOP (cache): PATH=TOP-NOTFOUND (Path to a file.)
run:
  result: success
