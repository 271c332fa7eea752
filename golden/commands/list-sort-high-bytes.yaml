format: 2
recorded:
  linux native: 3.18-4.5 3.19 every-patch
  macos darwin-target: 3.18-4.5 3.19 every-patch
  windows wine: 3.18-4.5
case: 1905c5ec896686cd
step 1:
  r: é;;.;a
step 2:
  r: ;.;a;é
run:
  result: success
