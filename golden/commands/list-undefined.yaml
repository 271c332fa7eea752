format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 1abae960c4b5ac54
step 7:
  r: a
run:
  diagnostics:
    3.6-3.13:
      - error at step 1
      - error at step 2
      - error at step 3
      - error at step 4
      - error at step 5
      - error at step 6
      - error at step 7
    3.14-3.19: [error at step 6, error at step 7]
    3.20-4.5: [error at step 6]
  result: error
