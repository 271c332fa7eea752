format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 11ed76decba8c9d7
step 2:
  ARGUMENT: $SOURCE
  ARGUMENT (cache): PATH=$SOURCE (Path to a file.)
step 3:
  SPLICED:
    3.6-3.31: $SOURCE
    4.0-4.5: $ROOT/a
  SPLICED (cache):
    3.6-3.31: PATH=$SOURCE (Path to a file.)
    4.0-4.5: PATH=$ROOT/a (Path to a file.)
step 4:
  SPLICED_LAST: SPLICED_LAST-NOTFOUND
  SPLICED_LAST (cache): PATH=SPLICED_LAST-NOTFOUND (Path to a file.)
step 5:
  ENVIRONMENT:
    3.6-3.31: $BUILD
    4.0-4.5: $ROOT/a
  ENVIRONMENT (cache):
    3.6-3.31: PATH=$BUILD (Path to a file.)
    4.0-4.5: PATH=$ROOT/a (Path to a file.)
step 7:
  VARIABLE: $ROOT/a
  VARIABLE (cache): PATH=$ROOT/a (Path to a file.)
run:
  result: success
