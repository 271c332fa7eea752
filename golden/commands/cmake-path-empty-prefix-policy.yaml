format: 2
recorded:
  linux native: 3.20-4.5 every-patch
  macos darwin-target: 3.20-4.5 every-patch
  windows wine: 3.20-4.5
case: 17557479a1ee6ce6
step 1:
  r:
    3.20-4.4: ON
    4.5: OFF
step 2:
  r: ON
run:
  diagnostics:
    4.5: [author warning at step 2]
  result: success
