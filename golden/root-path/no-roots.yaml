format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 30d45b6d22c0c33b
step 2:
  NO_ROOT: $ROOT/host
  NO_ROOT (cache): PATH=$ROOT/host (Path to a file.)
step 4:
  EMPTY_LIST: EMPTY_LIST-NOTFOUND
  EMPTY_LIST (cache): PATH=EMPTY_LIST-NOTFOUND (Path to a file.)
run:
  result: success
