format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 6c0dd03db40c4f1c
run:
  diagnostics: [error at step 1]
  result: error
