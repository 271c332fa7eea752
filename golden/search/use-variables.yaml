format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 729324fd502f1b08
step 2:
  A: $ROOT/variable
  A (cache): PATH=$ROOT/variable (Path to a file.)
step 4:
  B:
    3.6-3.15: $ROOT/variable
    3.16-4.5: $ROOT/environment
  B (cache):
    3.6-3.15: PATH=$ROOT/variable (Path to a file.)
    3.16-4.5: PATH=$ROOT/environment (Path to a file.)
step 6:
  C:
    3.6-3.15: $ROOT/variable
    3.16-4.5: $ROOT/path
  C (cache):
    3.6-3.15: PATH=$ROOT/variable (Path to a file.)
    3.16-4.5: PATH=$ROOT/path (Path to a file.)
step 8:
  D:
    3.6-3.15: $ROOT/variable
    3.16-4.5: $ROOT/system
  D (cache):
    3.6-3.15: PATH=$ROOT/variable (Path to a file.)
    3.16-4.5: PATH=$ROOT/system (Path to a file.)
step 10:
  E:
    3.6-3.15: $ROOT/variable
    3.16-4.5: $ROOT/guess
  E (cache):
    3.6-3.15: PATH=$ROOT/variable (Path to a file.)
    3.16-4.5: PATH=$ROOT/guess (Path to a file.)
run:
  result: success
