format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 1b6ab54db1834884
step 1:
  r:
    3.6: 5
    3.7-4.5: 7
run:
  result: success
