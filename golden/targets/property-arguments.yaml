format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 2972211d4adaacd7
step 1:
  zed (TYPE): STATIC_LIBRARY
step 19:
  w: w-NOTFOUND
  x: ""
  y: NOTFOUND
  z: w-NOTFOUND
run:
  diagnostics:
    - error at step 2
    - error at step 3
    - error at step 4
    - error at step 5
    - error at step 6
    - error at step 7
    - error at step 8
    - error at step 9
    - error at step 10
    - error at step 12
    - error at step 14
    - error at step 15
    - error at step 17
    - error at step 18
  result: error
