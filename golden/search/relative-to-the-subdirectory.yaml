format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  BELOW: $ROOT/sub/rel
  BELOW (cache): PATH=$ROOT/sub/rel (Path to a file.)
  TOP: TOP-NOTFOUND
  TOP (cache): PATH=TOP-NOTFOUND (Path to a file.)
run:
  result: success
