format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 0fd80342699b37af
step 1:
  r:
    3.6-3.12: -2147483648
    3.13-4.5: 2147483648
step 2:
  r:
    linux 3.6-3.12, macos 3.6-3.12: -1
    3.13-4.5: ERROR
    windows 3.6-3.12: 2147483647
step 3:
  r:
    linux 3.6-3.12, macos 3.6-3.12: -1
    3.13-4.5: 31
    windows 3.6-3.12: 2147483647
step 4:
  r:
    linux 3.6-3.12, macos 3.6-3.12: -1
    3.13-4.5: 0xfffffffffffffffe
    windows 3.6-3.12: 2147483647
step 5:
  r:
    3.13-4.5: ERROR
run:
  diagnostics:
    3.6-3.12: [error at step 3, error at step 4]
    3.13-4.5: [error at step 2, error at step 5]
  result: error
