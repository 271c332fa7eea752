format: 1
recorded:
  linux native: 3.20-4.5
  macos darwin-target: 3.20-4.5
step 1:
  r:
    3.20-3.27: $ROOT
    3.28-4.5: $ROOT/real
step 2:
  r: $ROOT
run:
  diagnostics:
    3.28-4.5: [author warning at step 2]
  result: success
