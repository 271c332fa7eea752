format: 2
recorded:
  linux native: 4.3-4.5 every-patch
  macos darwin-target: 4.3-4.5 every-patch
  windows wine: 4.3-4.5
case: e5ec323987b0c2d7
step 1:
  INSIDE:
    4.4-4.5: IGNORE
  OUTSIDE:
    4.4-4.5: WARN
step 2:
  AFTER:
    4.4-4.5: 1
run:
  diagnostics:
    4.3: [error at step 1]
    4.4-4.5: [author error at step 2]
  result:
    4.3: error before the end of step 1
    4.4-4.5: error
