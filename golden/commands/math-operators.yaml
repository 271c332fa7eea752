format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 20dc57b746ba713f
step 1:
  r: -2
step 2:
  r: 5
step 3:
  r:
    3.6-3.7: 5
    3.8-4.5: -6
step 4:
  r:
    3.6-3.7: 5
    3.8-3.12 3.16-4.5: -6
    3.13-3.15: ERROR
step 5:
  r: 3
step 6:
  r:
    3.6-3.12: 3
    3.13-4.5: ERROR
step 7:
  r:
    3.6-3.12: 3
    3.13-4.5: ERROR
run:
  diagnostics:
    3.6-3.7: [error at step 3, error at step 4, error at step 6, error at step 7]
    3.8-3.12: [error at step 4, error at step 6, error at step 7]
    3.13-3.15: [error at step 4, author warning at step 5, error at step 6, error at step 7]
    3.16-4.5: [author warning at step 5, error at step 6, error at step 7]
  result: error
