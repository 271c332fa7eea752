format: 1
recorded:
  linux native: 3.18-4.5
step 1:
  r: é;;.;a
step 2:
  r: ;.;a;é
run:
  result: success
