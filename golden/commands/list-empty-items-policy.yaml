format: 2
recorded:
  linux native: 3.6-3.31 3.19 every-patch
  macos darwin-target: 3.6-3.31 3.19 every-patch
  windows wine: 3.6-3.31
case: acd7dfe2e755968d
step 1:
  r: 2
step 2:
  r: b
run:
  diagnostics:
    3.6-3.8: [author warning at step 2]
    3.9-3.18: [deprecation warning at step 1, author warning at step 2]
    3.19-3.31:
      - deprecation warning at step 1
      - deprecation warning at step 2
      - author warning at step 2
  result: success
