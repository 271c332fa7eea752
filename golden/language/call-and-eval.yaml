format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 5bad1c9a9e50a053
step 1:
  CALLED:
    3.18-4.5: ;a;b
  EVALUATED:
    3.18-4.5: a;b
run:
  diagnostics:
    3.6-3.17: [error at step 1]
  result:
    3.6-3.17: error before the end of step 1
    3.18-4.5: success
