format: 1
recorded:
  linux native: 3.23 4.5
run:
  diagnostics: [error at step 2]
  result: error before the end of step 2
run 2:
  diagnostics:
    4.5: [error at step 4]
  result:
    3.23: success
    4.5: error before the end of step 4
