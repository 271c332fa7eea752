format: 1
recorded:
  linux native: 3.6-4.5
run:
  diagnostics: [error at step 1]
  result: error before the end of step 1
