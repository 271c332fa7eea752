format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 12539c26483bbecf
step 1:
  aliased: zed
  name: zed
  plain: plain-NOTFOUND
step 7:
  libraries:
    3.6-4.4: libraries-NOTFOUND
    4.5: m
  x:
    3.6-4.4: x-NOTFOUND
    4.5: 1
run:
  diagnostics:
    3.6-3.17:
      - error at step 2
      - error at step 3
      - error at step 4
      - error at step 5
      - error at step 6
    3.18-4.4:
      - error at step 2
      - error at step 3
      - error at step 4
      - error at step 5
      - error at step 6
      - error at step 8
    4.5: [error at step 2, error at step 3, error at step 4, error at step 8]
  result: error
