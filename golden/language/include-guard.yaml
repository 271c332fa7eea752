format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  R:
    3.10-4.5: sgds
run:
  diagnostics:
    3.6-3.9: ["error at $ROOT/scoped.cmake:1"]
  result:
    3.6-3.9: error before the end of step 1
    3.10-4.5: success
