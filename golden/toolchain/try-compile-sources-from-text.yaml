format: 2
recorded:
  linux native: 3.25-4.5 every-patch
case: 04030b039b5b8a98
step 1:
  BUILT: TRUE
run:
  diagnostics: [error at step 2, error at step 3]
  result: error
