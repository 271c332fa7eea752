format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 66f22505b5d3906d
run:
  diagnostics: [error at step 1]
  result: error
