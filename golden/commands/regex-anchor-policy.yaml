format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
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
