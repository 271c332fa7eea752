format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 8111e761c0a6cad3
step 1:
  CMAKE_MINIMUM_REQUIRED_VERSION:
    3.6-3.11: 3.6...3.12
    3.12-4.5: 3.6
  R:
    3.12-4.5: NEW
run:
  diagnostics: [error at step 2]
  result: error before the end of step 2
