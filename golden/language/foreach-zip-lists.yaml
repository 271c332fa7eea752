format: 1
recorded:
  linux native: 3.17-4.5
step 1:
  R: a1;b
  SHORT: b
run:
  result: success
