format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: a508f8996437b5dc
step 1:
  NESTED:
    3.7-4.5: went-on
run:
  diagnostics:
    - error at step 1
    - error at step 1
    - error at step 1
    - error at step 1
    - error at step 2
  result: error before the end of step 2
