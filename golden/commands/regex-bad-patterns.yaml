format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: e142e903164e4984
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
