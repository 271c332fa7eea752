format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 916f4549e4a4b538
step 1:
  r:
    3.6-3.26: -1; 2;1.+2
    3.27-4.5: ""
step 2:
  r:
    3.6-3.26: equal
    3.27-4.5: different
run:
  result: success
