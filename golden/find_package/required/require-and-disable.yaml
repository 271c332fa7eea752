format: 1
recorded:
  linux native: 3.22-4.5
  macos darwin-target: 3.22-4.5
  windows wine: 3.22-4.5
run:
  diagnostics: [error at step 1]
  result: error
