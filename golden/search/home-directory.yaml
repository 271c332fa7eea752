format: 2
recorded:
  linux native: 3.6-4.5 3.19
  macos darwin-target: 3.6-4.5 3.19
case: 09a760063a8a00f5
step 2:
  ARGUMENT: $ROOT/me/a
  ARGUMENT (cache): PATH=$ROOT/me/a (Path to a file.)
step 4:
  ENVIRONMENT: $ROOT/me/a
  ENVIRONMENT (cache): PATH=$ROOT/me/a (Path to a file.)
run:
  result: success
