format: 1
recorded:
  linux native: 3.18-4.5
step 1:
  there: 1
run:
  diagnostics: [error at step 2]
  result: error
