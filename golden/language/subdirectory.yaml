format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 3fb0e7973d87c794
step 1:
  R: seen $ROOT/sub
run:
  diagnostics: [error at step 2, error at step 2]
  result: error
