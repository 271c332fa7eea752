format: 2
recorded:
  linux native: 3.20-4.5 every-patch
  macos darwin-target: 3.20-4.5 every-patch
  windows wine: 3.20-4.5
case: 1cb80b37a164fc0c
step 1:
  r:
    3.20-3.30: .
    3.31-4.5: ..
step 2:
  r:
    3.20-3.30: .
    3.31-4.5: ..
step 3:
  r: .
run:
  result: success
