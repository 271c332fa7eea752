format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 52ed36a9f81c3e16
step 1:
  AFTER:
    3.6-3.19: 1
run:
  diagnostics:
    3.20-4.5: [error at step 1]
  result:
    3.6-3.19: success
    3.20-4.5: error before the end of step 1
