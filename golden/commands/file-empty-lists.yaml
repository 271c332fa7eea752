format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d670f0359b7aa766
run:
  diagnostics:
    3.6-3.14: [error at step 1, error at step 2, error at step 3]
    3.15-3.29: [error at step 1, error at step 2, error at step 3, author warning at step 4]
    3.30-4.5: [author warning at step 4]
  result:
    3.6-3.29: error
    3.30-4.5: success
