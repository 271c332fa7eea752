format: 2
recorded:
  linux native: 3.7-4.5 3.19 every-patch
  macos darwin-target: 3.7-4.5 3.19 every-patch
  windows wine: 3.7-4.5
case: f035c55644e1aeeb
step 1:
  r:
    3.7-3.30: undefined
    3.31-4.5: defined
step 2:
  r: "|"
run:
  diagnostics:
    3.31-4.5: [author warning at step 2]
  result: success
