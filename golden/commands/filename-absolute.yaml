format: 1
recorded:
  linux native: 3.6-4.5
  macos darwin-target: 3.6-4.5
step 1:
  r: $ROOT/link
step 2:
  r: $ROOT/real/sub
step 3:
  r: $ROOT
step 4:
  r: $ROOT/link/missing
step 5:
  r: $ROOT/real/x
step 6:
  r:
    3.6-3.14: x
    3.15-4.5: ../x
run:
  result: success
