format: 1
recorded:
  linux native: 3.6-4.5
run:
  diagnostics:
    3.26-4.5: [author warning at step 1]
  result: success
