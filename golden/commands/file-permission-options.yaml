format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 91750d96af3e6bf5
run:
  diagnostics:
    3.6-3.18: [error at step 1, author warning at step 2, author warning at step 3]
    3.19: [author warning at step 3]
  result:
    3.6-3.18: error
    3.19-4.5: success
