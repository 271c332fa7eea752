format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  r:
    3.6-3.14: 61626364
    3.15-4.5: 6162
step 2:
  r: 6162
step 3:
  r: 6162
run:
  diagnostics: [error at step 3]
  result: error
