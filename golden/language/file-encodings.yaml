format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  A: |-
    x
    y
  B: 3
step 2:
  AFTER: 1
run:
  diagnostics:
    3.6: [error at step 2]
    3.7-4.5: [error at step 2, error at step 2]
  result: error
