format: 2
recorded:
  linux native: 3.6-4.5 3.19 4.0.0 every-patch
  macos darwin-target: 3.6-4.5 3.19 4.0.0 every-patch
case: f6e2ffa92fc9a2fc
step 2:
  ARGUMENT: $ROOT/me/a
  ARGUMENT (cache): PATH=$ROOT/me/a (Path to a file.)
step 4:
  ENVIRONMENT:
    3.6-4.5: $ROOT/me/a
  ENVIRONMENT (cache):
    3.6-4.5: PATH=$ROOT/me/a (Path to a file.)
run:
  result: success
