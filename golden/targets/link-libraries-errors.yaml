format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: f36a05f12632898d
run:
  diagnostics:
    3.6-3.11:
      - error at step 2
      - error at step 3
      - error at step 4
      - error at step 5
      - author warning at step 6
      - error at step 7
    3.12-4.5:
      - error at step 2
      - error at step 3
      - error at step 4
      - author warning at step 6
      - error at step 7
  result: error before the end of step 7
