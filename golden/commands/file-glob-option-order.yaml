format: 2
recorded:
  linux native: 3.6-4.5 3.19 every-patch
  macos darwin-target: 3.6-4.5 3.19 every-patch
  windows wine: 3.6-4.5
case: d0dd84bb6ecc5d17
step 1:
  r:
    3.6-3.11: g/d;g/f
    3.12-4.5: g/f
run:
  result: success
