format: 2
recorded:
  linux native: 3.18-4.5 3.19 every-patch
  macos darwin-target: 3.18-4.5 3.19 every-patch
  windows wine: 3.18-4.5
case: 79e24490b31cb02d
step 1:
  R:
    3.25-4.5: DEBUG
run:
  diagnostics:
    3.18-3.24: [error at step 1]
  result:
    3.18: error
    3.19-3.24: error before the end of step 1
    3.25-4.5: success
