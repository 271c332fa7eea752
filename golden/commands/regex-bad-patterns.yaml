format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
run:
  diagnostics:
    - error at step 1
    - error at step 2
    - error at step 3
    - error at step 4
    - error at step 5
    - error at step 6
    - error at step 7
    - error at step 8
  result: error
