format: 2
recorded:
  linux native: 3.19 3.20-4.5 every-patch
  macos darwin-target: 3.19 3.20-4.5 every-patch
  windows wine: 3.20-4.5
case: 1cbca53809ef6512
step 1:
  error: NOTFOUND
  r: 1
step 2:
  r: a-1-NOTFOUND
step 3:
  r: a-0-x-NOTFOUND
step 4:
  r: a-NOTFOUND
step 5:
  r: NOTFOUND
step 6:
  r: NOTFOUND
step 7:
  r: a-NOTFOUND
run:
  diagnostics: [error at step 7]
  result: error
