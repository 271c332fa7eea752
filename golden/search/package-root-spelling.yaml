format: 2
recorded:
  linux native: 3.12-4.5 3.19 every-patch
  macos darwin-target: 3.12-4.5 3.19 every-patch
  windows wine: 3.12-4.5
case: 6e4aac21c7f375fe
step 1:
  FROM_ENVIRONMENT: $ROOT/root/include
  FROM_ENVIRONMENT (cache): PATH=$ROOT/root/include (Path to a file.)
  FROM_VARIABLE:
    3.12-3.31: $ROOT/root/include
    4.0-4.5: $ROOT/root/./include
  FROM_VARIABLE (cache):
    3.12-3.31: PATH=$ROOT/root/include (Path to a file.)
    4.0-4.5: PATH=$ROOT/root/./include (Path to a file.)
run:
  result: success
