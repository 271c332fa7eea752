format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  A: PARENT_SCOPE;x
  B: x;FORCE
  C: x
  C (cache): STRING=x ()
run:
  diagnostics:
    3.6-3.13: [author warning at step 1, error at step 2, error at step 2]
    3.14-4.5:
      - author warning at step 1
      - author warning at step 1
      - error at step 2
      - error at step 2
  result: error
