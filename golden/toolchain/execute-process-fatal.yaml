format: 2
recorded:
  linux native: 3.19 3.20-4.5 every-patch
run:
  diagnostics: [error at step 2]
  result: error before the end of step 2
run 2:
  diagnostics:
    4.0-4.5: [error at step 4]
  result:
    3.19-3.31: success
    4.0-4.5: error before the end of step 4
