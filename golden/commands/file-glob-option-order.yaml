format: 1
recorded:
  linux native: 3.6-4.5
step 1:
  r:
    3.6-3.11: g/d;g/f
    3.12-4.5: g/f
run:
  result: success
