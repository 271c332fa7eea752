format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: e916173c9d390443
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
