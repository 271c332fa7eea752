format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 002c4b38bba758a1
step 1:
  r: ab;cd
step 2:
  r: ab;cd
step 3:
  r:
    3.6-3.11: d/f
    3.12-4.5: d/f;d/g
run:
  diagnostics:
    3.6-3.11: [error at step 2, error at step 3, error at step 4, error at step 5]
    3.12-4.5: [error at step 4, error at step 5]
  result: error
