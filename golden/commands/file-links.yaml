format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: df834700d65404ab
step 1:
  r:
    3.14-4.5: 0
step 2:
  r:
    3.14-4.5: f
step 3:
  r:
    3.14-4.5: zed
step 5:
  r:
    3.14-4.5: zed
step 6:
  r:
    3.14-4.3: zed
    4.4-4.5: 0
run:
  diagnostics:
    3.6-3.13:
      - error at step 1
      - error at step 2
      - error at step 4
      - error at step 5
      - error at step 6
    3.14-4.3: [error at step 4, error at step 5, error at step 6]
    4.4-4.5: [error at step 4, error at step 5]
  result: error
