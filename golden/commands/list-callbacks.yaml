format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 0562308d37aaf9a6
step 1:
  r:
    3.6-4.3: aa;b;cc
    4.4-4.5: cc;b;aa
step 2:
  r:
    3.6-4.3: aa;b;cc
    4.4-4.5: <cc>;b;<aa>
step 3:
  r:
    3.6-4.3: aa;b;cc
    4.4-4.5: <cc>;<aa>
step 4:
  r:
    3.6-4.3: aa;b;cc
    4.4-4.5: <cc>;<aa>
step 5:
  r:
    3.6-4.3: aa;b;cc
    4.4-4.5: <cc>;<aa>
run:
  diagnostics:
    3.6-4.3:
      - error at step 1
      - error at step 2
      - error at step 3
      - error at step 4
      - error at step 5
    4.4-4.5: [error at step 4, error at step 5]
  result: error
