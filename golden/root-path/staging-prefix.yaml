format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: c4471b8c69cdbb05
step 1:
  BELOW: $ROOT/stage/include
  BELOW (cache): PATH=$ROOT/stage/include (Path to a file.)
step 2:
  ITSELF:
    3.6-3.22: ITSELF-NOTFOUND
    3.23-4.5: $ROOT/stage
  ITSELF (cache):
    3.6-3.22: PATH=ITSELF-NOTFOUND (Path to a file.)
    3.23-4.5: PATH=$ROOT/stage (Path to a file.)
run:
  result: success
