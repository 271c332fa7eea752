format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 17a15ffee5a71707
step 1:
  ENABLED: On
  TYPE: REQUIRED
run:
  diagnostics: [error at step 2]
  result: error before the end of step 2
