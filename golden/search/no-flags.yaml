format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 8dfb6c69223c5703
step 2:
  A: $ROOT/environment
  A (cache): PATH=$ROOT/environment (Path to a file.)
  A (order): [$ROOT/environment, $ROOT/path, $ROOT/system]
step 3:
  B: $ROOT/variable
  B (cache): PATH=$ROOT/variable (Path to a file.)
  B (order): [$ROOT/variable, $ROOT/path, $ROOT/system]
step 4:
  C: $ROOT/variable
  C (cache): PATH=$ROOT/variable (Path to a file.)
  C (order): [$ROOT/variable, $ROOT/environment, $ROOT/system]
step 5:
  D: $ROOT/variable
  D (cache): PATH=$ROOT/variable (Path to a file.)
  D (order): [$ROOT/variable, $ROOT/environment, $ROOT/path]
step 6:
  E: $ROOT/hint
  E (cache): PATH=$ROOT/hint (Path to a file.)
  E (order): [$ROOT/hint, $ROOT/guess]
run:
  result: success
