format: 1
recorded:
  linux native: 3.25-4.5
step 1:
  BUILT: TRUE
run:
  diagnostics: [error at step 2, error at step 3]
  result: error
