format: 2
recorded:
  linux native: 3.6-3.31 3.19 every-patch
  macos darwin-target: 3.6-3.31 3.19 every-patch
  windows wine: 3.6-3.31
case: 675a389e741dbb1c
step 4:
  missing: missing-NOTFOUND
run:
  diagnostics:
    3.6-3.26: [error at step 2, error at step 3, author warning at step 4, error at step 5]
    3.27-3.31:
      - error at step 2
      - error at step 3
      - deprecation warning at step 4
      - author warning at step 4
      - error at step 5
  result: error before the end of step 5
