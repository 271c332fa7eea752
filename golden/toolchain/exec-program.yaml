format: 1
recorded:
  linux native: 3.6 3.23 4.5
step 1:
  CODE: 2
  PRINTED: a b
run:
  diagnostics:
    4.5: [deprecation warning at step 1, author warning at step 1, error at step 2]
  result:
    3.6 3.23: success
    4.5: error
