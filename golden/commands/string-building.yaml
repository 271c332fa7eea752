format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: e3b33a664d364fee
step 2:
  r: ab;c
step 3:
  r:
    3.6-3.9: ab;c
    3.10-4.5: xyab;c
step 4:
  r: ""
step 5:
  r:
    3.6-3.11: ""
    3.12-4.5: a, , b;c
step 6:
  r:
    3.6-3.11: ""
    3.12-3.14: a, , b;c
    3.15-4.5: ababab
step 7:
  r:
    3.6-3.11: ""
    3.12-3.14: a, , b;c
    3.15-4.5: ababab
run:
  diagnostics:
    3.6-3.9: [error at step 3, error at step 5, error at step 6, error at step 7]
    3.10-3.11: [error at step 5, error at step 6, error at step 7]
    3.12-3.14: [error at step 6, error at step 7]
    3.15-4.5: [error at step 7]
  result: error
