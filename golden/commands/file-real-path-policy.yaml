format: 2
recorded:
  linux native: 3.20-4.5
  macos darwin-target: 3.20-4.5
  windows wine: 3.31-4.0 4.3-4.5
step 1:
  r:
    linux 3.20-3.27, macos 3.20-3.27, windows: $ROOT
    linux 3.28-4.5, macos 3.28-4.5: $ROOT/real
step 2:
  r: $ROOT
run:
  diagnostics:
    linux 3.28-4.5, macos 3.28-4.5: [author warning at step 2]
  result: success
