format: 2
recorded:
  linux native: 3.10-4.5 3.19 every-patch
case: 5da291566c0f4cee
run:
  diagnostics:
    4.1-4.5: [author warning at step 1]
  result: success
