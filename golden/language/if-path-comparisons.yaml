format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 815e350d85f41a0e
step 1:
  R:
    3.24-4.5: 1
step 2:
  P:
    4.5: 1
run:
  diagnostics:
    3.6-3.23: [error at step 1]
    3.24-4.4: [error at step 2]
  result:
    3.6-3.23: error before the end of step 1
    3.24-4.4: error before the end of step 2
    4.5: success
