format: 1
recorded:
  linux native: 3.10-4.5
  macos darwin-target: 3.10-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 2:
  UNSET: $ROOT/a
  UNSET (cache): PATH=$ROOT/a (Path to a file.)
step 3:
  LOCAL: ""
  LOCAL (cache): PATH= (Path to a file.)
run:
  result: success
