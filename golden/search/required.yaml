format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  FOUND: $ROOT/a
  FOUND (cache): PATH=$ROOT/a (Path to a file.)
step 2:
  MISSING: MISSING-NOTFOUND
  MISSING (cache): FILEPATH=MISSING-NOTFOUND (Path to a library.)
run:
  diagnostics:
    3.18-4.5: [error at step 2]
  result:
    3.6-3.17: success
    3.18-4.5: error before the end of step 2
