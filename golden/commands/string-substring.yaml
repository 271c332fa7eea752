format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  r: cde
step 2:
  r: ef
step 3:
  r: ""
step 4:
  r: bc
step 5:
  r: a
step 6:
  r: a
step 7:
  r: a
run:
  diagnostics: [error at step 6, error at step 7]
  result: error
