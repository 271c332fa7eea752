format: 1
recorded:
  linux native: 3.20-4.5
step 1:
  WANTED: 1...<2
run:
  result: success
