format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d3cdcbc8164d93ad
step 1:
  r: 2
step 2:
  r: 4
step 3:
  r: 3
step 4:
  r: -1
step 5:
  r: bb;a
step 6:
  r: abc
step 7:
  r: abc
run:
  diagnostics: [error at step 7]
  result: error
