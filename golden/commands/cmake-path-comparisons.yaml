format: 2
recorded:
  linux native: 3.20-4.5 every-patch
  macos darwin-target: 3.20-4.5 every-patch
  windows wine: 3.20-4.5
case: 2a5d2316c40aa067
step 1:
  r: ON
step 2:
  r: OFF
step 3:
  r: OFF
step 4:
  r: ON
step 5:
  r: 1
run:
  result: success
