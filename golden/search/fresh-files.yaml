format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 074278face4695ed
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
