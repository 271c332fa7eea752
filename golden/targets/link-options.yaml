format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 384ed4e570f5d7a3
step 2:
  directories:
    3.13-4.5: $SOURCE/relative;/absolute
  options:
    3.13-4.5: -b;-outer;-a
run:
  diagnostics:
    3.6-3.12: [error at step 1]
    3.13-4.5: [error at step 3]
  result:
    3.6-3.12: error before the end of step 1
    3.13-4.5: error before the end of step 3
