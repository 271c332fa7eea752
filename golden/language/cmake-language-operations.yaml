format: 1
recorded:
  linux native: 3.18-4.5
  macos darwin-target: 3.18-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  R:
    3.25-4.5: DEBUG
run:
  diagnostics:
    3.18-3.24: [error at step 1]
  result:
    3.18: error
    3.20-3.24: error before the end of step 1
    3.25-4.5: success
