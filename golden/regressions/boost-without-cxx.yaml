format: 2
recorded:
  linux native: 3.11-3.14 3.13.0 every-patch
case: e1a521812637b716
step 1:
  Boost_FOUND: 1
run:
  diagnostics:
    3.13.0: [error at step 1]
  result:
    3.11-3.14: success
    3.13.0: error
