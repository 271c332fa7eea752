format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: e2ffc9b379c482c5
run:
  diagnostics:
    3.6-3.16:
      - warning at step 1
      - author warning at step 1
      - warning at step 2
      - error at step 3
    3.17-4.5:
      - warning at step 1
      - author warning at step 1
      - author warning at step 1
      - error at step 3
  result: error before the end of step 3
