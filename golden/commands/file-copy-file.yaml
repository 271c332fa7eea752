format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: bc9e39b800d8ab51
step 1:
  r:
    3.21-4.5: 0
step 2:
  r:
    3.21-4.5: zed
run:
  diagnostics:
    3.6-3.20: [error at step 1, error at step 3, error at step 4]
    3.21-3.25: [error at step 3, error at step 4]
    3.26-4.5: [error at step 4]
  result: error
