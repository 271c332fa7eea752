format: 1
recorded:
  linux native: 3.18-4.5
step 1:
  r:
    3.18: 6162
    3.20-4.5: 610a620a
run:
  result: success
