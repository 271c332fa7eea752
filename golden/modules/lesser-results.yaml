format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
case: f0eaddd9230c0e5e
step 1:
  ZED_LIBRARY:
    3.6-3.10: optimized;fast;debug;slow
    3.11-4.5: fast
step 2:
  ONE_AVAILABLE: 1
  TWO_AVAILABLE: 0
step 3:
  NOTES: what;where;why;how
run:
  diagnostics:
    3.8-4.5:
      - deprecation warning at step 3
      - deprecation warning at step 3
      - deprecation warning at step 3
      - deprecation warning at step 3
      - deprecation warning at step 3
  result: success
