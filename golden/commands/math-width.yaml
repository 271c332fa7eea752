format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
case: 0fd80342699b37af
step 1:
  r:
    3.6-3.12: -2147483648
    3.13-4.5: 2147483648
step 2:
  r:
    3.6-3.12: -1
    3.13-4.5: ERROR
step 3:
  r:
    3.6-3.12: -1
    3.13-4.5: 31
step 4:
  r:
    3.6-3.12: -1
    3.13-4.5: 0xfffffffffffffffe
step 5:
  r:
    3.13-4.5: ERROR
run:
  diagnostics:
    3.6-3.12: [error at step 3, error at step 4]
    3.13-4.5: [error at step 2, error at step 5]
  result: error
