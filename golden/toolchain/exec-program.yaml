format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
step 1:
  CODE: 2
  PRINTED: a b
run:
  diagnostics:
    3.28-3.30: [author warning at step 1, error at step 2]
    3.31-4.5: [deprecation warning at step 1, author warning at step 1, error at step 2]
  result:
    3.6-3.27: success
    3.28-4.5: error
