format: 2
recorded:
  linux native: 3.20-4.5 every-patch
  macos darwin-target: 3.20-4.5 every-patch
  windows wine: 3.20-4.5
case: 49523f6042816afd
step 1:
  r:
    3.20-3.24: a/
step 2:
  p: a/.
run:
  diagnostics:
    3.20-3.24: [error at step 2]
    3.25-4.5: [error at step 1, error at step 2]
  result: error
