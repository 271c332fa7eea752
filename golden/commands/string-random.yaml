format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 6afdd1a1fca8829d
step 1:
  r: zzz
step 2:
  r: 5
step 3:
  r:
    3.6-4.2: 1
    4.3-4.5: 0
step 4:
  r: 0
step 5:
  r: 0
run:
  diagnostics: [error at step 5]
  result: error
