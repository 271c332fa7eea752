format: 1
recorded:
  linux native: 3.20-4.5
  macos darwin-target: 3.20-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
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
