format: 2
recorded:
  linux native: 3.14-4.5 3.19 every-patch
  macos darwin-target: 3.14-4.5 3.19 every-patch
case: 5eaba1ba23e36fac
step 1:
  r:
    3.14-4.2: new
    4.3-4.5: new;new/f
step 2:
  r: old
run:
  diagnostics:
    4.3-4.5: [author warning at step 2, author warning at step 2]
  result: success
