format: 1
recorded:
  linux native: 3.6-4.5
run:
  diagnostics: [author warning at step 1, author warning at step 1]
  result: success
