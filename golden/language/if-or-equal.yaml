format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: bde3c1d0741d2e33
step 1:
  R:
    3.7-4.5: 1;3
run:
  diagnostics:
    3.6: [error at step 1]
  result:
    3.6: error before the end of step 1
    3.7-4.5: success
