format: 1
recorded:
  linux native: 3.6-3.31
  macos darwin-target: 3.6-3.31
  windows wine: 3.23-3.24 3.27-3.28 3.31
step 1:
  r: "@a@ -"
step 2:
  r: 1 @undefined@ @a@
step 3:
  r: 1
run:
  diagnostics:
    3.6-3.10: [author warning at step 2, error at step 4]
    3.11-3.26: [author warning at step 2, deprecation warning at step 3, error at step 4]
    3.27-3.31:
      - deprecation warning at step 2
      - author warning at step 2
      - deprecation warning at step 3
      - error at step 4
  result: error before the end of step 4
