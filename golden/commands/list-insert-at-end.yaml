format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 781821535c5d84d3
step 1:
  r:
    3.6-3.12: a;b
    3.13-4.5: a;b;c
step 2:
  r:
    3.6-3.12: a;b
    3.13-4.5: a;b;c
run:
  diagnostics:
    3.6-3.12: [error at step 1, error at step 2]
    3.13-4.5: [error at step 2]
  result: error
