format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 6338622ec673e633
step 1:
  r: 5
step 2:
  r: b;c;[d;e]
step 3:
  r: 1
step 4:
  r: -1
step 5:
  r: -1
step 6:
  r: NOTFOUND
step 7:
  r:
    3.6-3.11: NOTFOUND
    3.12-4.5: a++b;c+[d;e]+f
step 8:
  r:
    3.6-3.11: NOTFOUND
    3.12-4.5: "[d;e];f"
step 9:
  r:
    3.6-3.11: NOTFOUND
    3.12-4.5: "[d;e];f"
run:
  diagnostics:
    3.6-3.11: [error at step 5, error at step 7, error at step 8, error at step 9]
    3.12-4.5: [error at step 5, error at step 9]
  result: error
