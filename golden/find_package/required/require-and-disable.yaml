format: 2
recorded:
  linux native: 3.22-4.5 every-patch
  macos darwin-target: 3.22-4.5 every-patch
  windows wine: 3.22-4.5
case: 9564b6e9a3bee0fd
run:
  diagnostics: [error at step 1]
  result: error
