format: 2
recorded:
  linux native: 3.10-4.5 3.19 every-patch
  macos darwin-target: 3.10-4.5 3.19 every-patch
  windows wine: 3.10-4.5
case: d58d46938052c350
step 2:
  UNSET: $ROOT/a
  UNSET (cache): PATH=$ROOT/a (Path to a file.)
step 3:
  LOCAL: ""
  LOCAL (cache): PATH= (Path to a file.)
run:
  result: success
