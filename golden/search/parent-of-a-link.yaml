format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  THROUGH: $ROOT/a/link
  THROUGH (cache): PATH=$ROOT/a/link (Path to a file.)
step 2:
  ARGUMENT: $ROOT/a
  ARGUMENT (cache): PATH=$ROOT/a (Path to a file.)
step 3:
  SPLICED:
    3.6-3.31: $ROOT/a
    4.0-4.5: $ROOT/b
  SPLICED (cache):
    3.6-3.31: PATH=$ROOT/a (Path to a file.)
    4.0-4.5: PATH=$ROOT/b (Path to a file.)
step 4:
  ENVIRONMENT:
    3.6-3.31: $ROOT/a
    4.0-4.5: $ROOT/b
  ENVIRONMENT (cache):
    3.6-3.31: PATH=$ROOT/a (Path to a file.)
    4.0-4.5: PATH=$ROOT/b (Path to a file.)
run:
  result: success
