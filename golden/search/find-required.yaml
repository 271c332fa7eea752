format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: aeda598d5db9667c
step 2:
  EXEMPT: EXEMPT-NOTFOUND
  EXEMPT (cache): FILEPATH=EXEMPT-NOTFOUND (Path to a program.)
step 3:
  MISSING: MISSING-NOTFOUND
  MISSING (cache): FILEPATH=MISSING-NOTFOUND (Path to a program.)
run:
  diagnostics:
    4.1-4.5: [error at step 3]
  result:
    3.6-4.0: success
    4.1-4.5: error before the end of step 3
