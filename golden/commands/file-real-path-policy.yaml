format: 2
recorded:
  linux native: 3.19 3.20-4.5 every-patch
  macos darwin-target: 3.19 3.20-4.5 every-patch
  windows wine: 3.20-4.5
case: bfc1909333f65b68
step 1:
  r:
    linux 3.19-3.27, macos 3.19-3.27, windows: $ROOT
    linux 3.28-4.5, macos 3.28-4.5: $ROOT/real
step 2:
  r: $ROOT
run:
  diagnostics:
    linux 3.28-4.5, macos 3.28-4.5: [author warning at step 2]
  result: success
