format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d3a0ba678f72a6b1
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
