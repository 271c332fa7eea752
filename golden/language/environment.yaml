format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  R: 1
step 2:
  V: a
run:
  diagnostics:
    3.14-4.5: [author warning at step 2]
  result: success
