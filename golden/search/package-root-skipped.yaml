format: 2
recorded:
  linux native: 3.6-4.5 3.9.0 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.9.0 3.19 every-patch
  windows wine: 3.6-4.5 3.9.0
case: d95be73e33714bda
step 1:
  BY_DEFAULT_FLAG: $ROOT/guess
  BY_DEFAULT_FLAG (cache): PATH=$ROOT/guess (Path to a file.)
  BY_FLAG: $ROOT/guess
  BY_FLAG (cache): PATH=$ROOT/guess (Path to a file.)
  BY_VARIABLE:
    3.6-3.11 3.16-4.5: $ROOT/guess
    3.9.0 3.12-3.15: $ROOT/root
  BY_VARIABLE (cache):
    3.6-3.11 3.16-4.5: PATH=$ROOT/guess (Path to a file.)
    3.9.0 3.12-3.15: PATH=$ROOT/root (Path to a file.)
run:
  result: success
