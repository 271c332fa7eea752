format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  SHAPE: count;count
step 2:
  NAME:
    3.10-4.5: Linux
run:
  diagnostics:
    3.6-3.9: [error at step 2, error at step 3]
    3.10-4.5: [error at step 3]
  result: error
