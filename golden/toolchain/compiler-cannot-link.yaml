format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: ff2e4b44e65ca5c9
run:
  diagnostics: [error at step 1]
  result: error before the end of step 1
