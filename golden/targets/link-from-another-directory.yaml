format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 7664f67f3005b084
run:
  diagnostics:
    3.6-3.12: [error at step 2, error at step 3]
    3.13-4.5: [error at step 3]
  result: error before the end of step 3
