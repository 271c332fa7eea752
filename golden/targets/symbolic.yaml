format: 2
recorded:
  linux native: 4.1-4.5 every-patch
  macos darwin-target: 4.1-4.5 every-patch
case: 0127effe85e10cf9
step 1:
  is:
    4.1: is-NOTFOUND
    4.2-4.5: TRUE
  not:
    4.1: not-NOTFOUND
    4.2-4.5: FALSE
run:
  diagnostics:
    4.1: [error at step 4]
    4.2-4.5: [error at step 2, error at step 3, error at step 4]
  result: error before the end of step 4
