format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 914855faef27331a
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
