format: 2
recorded:
  linux native: 3.18-4.5 3.19 every-patch
  macos darwin-target: 3.18-4.5 3.19 every-patch
  windows wine: 3.18-4.5
case: 9bb73da6366c4c8a
step 1:
  r:
    3.18-3.19: before
run:
  diagnostics: [error at step 1]
  result:
    3.18-3.19: error
    3.20-4.5: error before the end of step 1
