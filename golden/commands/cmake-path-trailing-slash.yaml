format: 2
recorded:
  linux native: 3.20-4.5 every-patch
  macos darwin-target: 3.20-4.5 every-patch
  windows wine: 3.20-4.5
case: 12c5335c95e5b9a0
step 1:
  implied: ..
  root: (unspecified)
  written: (unspecified)
run:
  result: success
