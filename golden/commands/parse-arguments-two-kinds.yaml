format: 2
recorded:
  linux native: 3.7-4.5 3.19 every-patch
  macos darwin-target: 3.7-4.5 3.19 every-patch
  windows wine: 3.7-4.5
case: 0035677ea66fe003
step 1:
  r:
    3.7-3.30: 1
    3.31-4.5: defined as ''
run:
  diagnostics: [warning at step 1]
  result: success
