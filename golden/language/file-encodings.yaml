format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 677812b4d75ee8e7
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
