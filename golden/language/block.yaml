format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: a8b9c9b90e6bafe5
step 1:
  OUT:
    3.25-4.5: 1
  SHARED:
    3.25-4.5: 1
  STATE:
    3.25-4.5: NEW
run:
  diagnostics:
    3.6-3.24: [error at step 1]
  result:
    3.6-3.24: error before the end of step 1
    3.25-4.5: success
