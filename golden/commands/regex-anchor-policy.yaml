format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: f6e342274d868f8d
step 1:
  r:
    3.6-4.0: xxb
    4.1-4.5: xab
step 2:
  all:
    4.1-4.5: a;a
  r:
    4.1-4.5: xxb
step 3:
  r:
    4.1-4.5: xxb
run:
  result: success
