format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: adb90949643f08b3
step 1:
  r:
    3.6-4.4: 9
    4.5: 10
step 2:
  r:
    3.6-4.4: -05
    4.5: -6
step 3:
  r: 1x
run:
  diagnostics:
    3.6-4.4: [error at step 1, error at step 2, error at step 3]
    4.5: [error at step 3]
  result: error
