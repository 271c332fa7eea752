format: 1
recorded:
  linux native: 3.6-4.5
run:
  result: success
