format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: b427905c6087534b
step 1:
  R:
    3.29-4.5: 1;4
run:
  diagnostics:
    3.6-3.28: [error at step 1]
  result:
    3.6-3.28: error before the end of step 1
    3.29-4.5: success
