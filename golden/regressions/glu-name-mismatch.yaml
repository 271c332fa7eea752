format: 2
recorded:
  linux native: 3.16-3.20 3.18.0 3.19 every-patch
case: 65a1889051d4f60b
run:
  diagnostics:
    3.17 3.18.0: [author warning at step 1]
  result: success
