format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  BEFORE: $ROOT/b
  BEFORE (cache): PATH=$ROOT/b (Path to a file.)
step 3:
  CREATED: $ROOT/a/include
  CREATED (cache): PATH=$ROOT/a/include (Path to a file.)
step 5:
  REMOVED: REMOVED-NOTFOUND
  REMOVED (cache): PATH=REMOVED-NOTFOUND (Path to a file.)
run:
  result: success
