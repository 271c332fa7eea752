format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  dependencies:
    3.6-3.7: dependencies-NOTFOUND
    3.8-4.5: a;b
run:
  diagnostics: [error at step 2]
  result: error
