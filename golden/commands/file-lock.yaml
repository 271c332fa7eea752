format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: b2d224a8c274b8c8
step 1:
  made: d/cmake.lock
  r: 0
step 2:
  r: File already locked
step 3:
  r: 0
run:
  result: success
