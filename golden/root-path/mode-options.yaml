format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 23708206ca195e54
step 2:
  BOTH: $ROOT/root/opt
  BOTH (cache): PATH=$ROOT/root/opt (Path to a file.)
  BOTH (order): [$ROOT/root/opt, $ROOT/host]
step 3:
  ONLY: $ROOT/root/opt
  ONLY (cache): PATH=$ROOT/root/opt (Path to a file.)
  ONLY (order): [$ROOT/root/opt]
step 5:
  NEVER: $ROOT/host
  NEVER (cache): PATH=$ROOT/host (Path to a file.)
  NEVER (order): [$ROOT/host]
run:
  result: success
