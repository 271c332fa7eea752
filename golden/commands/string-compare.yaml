format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d6ce13110f3cb992
step 1:
  r: 1
step 2:
  r: 0
step 3:
  r: 1
step 4:
  r: 0
step 5:
  r:
    3.6: 0
    3.7-4.5: 1
step 6:
  r: 0
run:
  diagnostics:
    3.6: [error at step 5, error at step 6]
  result:
    3.6: error
    3.7-4.5: success
