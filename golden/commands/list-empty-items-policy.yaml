format: 1
recorded:
  linux native: 3.6-3.31
  macos darwin-target: 3.6-3.31
  windows wine: 3.23-3.24 3.27-3.28 3.31
step 1:
  r: 2
step 2:
  r: b
run:
  diagnostics:
    3.6-3.8: [author warning at step 2]
    3.9-3.18: [deprecation warning at step 1, author warning at step 2]
    3.20-3.31:
      - deprecation warning at step 1
      - deprecation warning at step 2
      - author warning at step 2
  result: success
