format: 1
recorded:
  linux native: 3.6 3.23 4.5
step 1:
  READ:
    4.5: file;module
run:
  diagnostics:
    3.6 3.23: [error at step 1]
  result:
    3.6 3.23: error
    4.5: success
