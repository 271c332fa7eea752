format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: dc2bb3fd05344494
step 1:
  r:
    3.6-3.20: b
step 2:
  r: c
step 3:
  r:
    3.21-4.5: a
run:
  diagnostics:
    3.21-3.28: [error at step 1, author warning at step 2]
    3.29-3.30: [error at step 1, author warning at step 2, deprecation warning at step 3]
    3.31-4.5:
      - error at step 1
      - deprecation warning at step 2
      - author warning at step 2
      - deprecation warning at step 3
  result:
    3.6-3.20: success
    3.21-4.5: error
