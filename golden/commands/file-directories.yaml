format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
case: 2a5574ba0dcd4f8e
step 1:
  r: a;a/b;a/f;c
step 2:
  r: c
step 4:
  r:
    3.6-3.20: c
    3.21-4.5: NO_REPLACE
step 5:
  r:
    3.6-3.20: c
    3.21-4.5: No such file or directory
step 6:
  r:
    3.6-3.20: c
    3.21-3.30: No such file or directory
    3.31-4.5: 0
run:
  diagnostics:
    3.6-3.20: [error at step 3, error at step 4, error at step 5]
    3.21-4.5: [error at step 3]
  result: error
