format: 2
recorded:
  linux native: 3.18-4.5 3.19 every-patch
  macos darwin-target: 3.18-4.5 3.19 every-patch
  windows wine: 3.18-4.5
case: a73dddb5a4ee375b
run:
  diagnostics: [error at step 1]
  result:
    3.18: error
    3.19-4.5: error before the end of step 1
