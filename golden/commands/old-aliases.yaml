format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: 9d80738866266a5e
step 1:
  r: d/e
step 2:
  r: |
    ab
    c
step 3:
  r: a
run:
  diagnostics:
    4.5:
      - deprecation warning at step 1
      - deprecation warning at step 2
      - deprecation warning at step 2
      - deprecation warning at step 3
  result: success
