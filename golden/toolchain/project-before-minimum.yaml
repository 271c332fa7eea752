format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
run:
  diagnostics:
    3.26-4.5: [author warning at step 1]
  result: success
