format: 2
recorded:
  linux native: 3.18-4.5 3.19 every-patch
  macos darwin-target: 3.18-4.5 3.19 every-patch
  windows wine: 3.18-4.5
case: f16392156972d5ad
step 1:
  there: 1
run:
  diagnostics: [error at step 2]
  result: error
