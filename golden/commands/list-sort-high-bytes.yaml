format: 1
recorded:
  linux native: 3.18-4.5
  macos darwin-target: 3.18-4.5
  windows wine: 3.23-3.24 3.27-3.28 3.31 4.5
step 1:
  r: é;;.;a
step 2:
  r: ;.;a;é
run:
  result: success
