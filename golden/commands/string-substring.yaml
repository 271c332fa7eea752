format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 1b4567c728c28c69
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
